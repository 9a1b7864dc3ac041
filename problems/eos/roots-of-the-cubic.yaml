title: Three roots of the cubic, and the stable one
topics: [cubic-roots, fugacity-cubic]
difficulty: hard
minutes: 35
given:
  fluid:
    {
      component:
        [
          ethane,
          ethylene,
          propane,
          propylene,
          n-butane,
          isobutane,
          1-butene,
          n-pentane,
          carbon-dioxide,
          hydrogen-sulfide,
          dimethyl-ether,
          r134a,
        ],
    }
  temperatureAim: { from: 0.76, to: 0.87, step: 0.005 }
  saturationRatio: { oneOf: [0.6, 0.64, 0.68, 0.72, 0.76, 0.8, 1.18, 1.2, 1.23, 1.26, 1.29, 1.32] }
  T: { is: temperatureAim * fluid.Tc, unit: K, decimals: 0 }
  P: { is: saturationRatio * fluid.Pc * 10^(7 / 3 * (1 + fluid.omega) * (1 - fluid.Tc / T)), unit: bar, digits: 3 }
  a: { is: "cubicParameters(fluid, T, 'SRK').a", unit: Pa m6/mol2, digits: 4 }
  b: { is: "cubicParameters(fluid, T, 'SRK').b", unit: cm3/mol, digits: 4 }
statement: |
  A line carries pure {{fluid}} at {{T}} and {{P}}, and you need its molar volume to size a flow meter. At this
  temperature its Soave–Redlich–Kwong constants are $a = {{a}}$ (with $\alpha$ included) and $b = {{b}}$. With
  $A = aP/(RT)^2$ and $B = bP/(RT)$, the equation is

  $$Z^3 - Z^2 + (A - B - B^2)Z - AB = 0$$

  On any root, the residual Gibbs energy (real fluid less ideal gas at the same $T$ and $P$) is

  $$\frac{g^R}{RT} = \ln\phi = Z - 1 - \ln(Z - B) - \frac{A}{B}\ln\left(1 + \frac{B}{Z}\right)$$
steps:
  A: { is: a * P / (R * T)^2, say: "In SI units, both groups are pure numbers." }
  B: { is: b * P / (R * T), say: Only a root above $B$ has a volume greater than $b$. }
  q: { is: A - B - B^2, say: This is the coefficient of $Z$ in the cubic. }
  ZL:
    is: solve(ZL^3 - ZL^2 + q * ZL - A * B == 0, ZL, B, (1 - sqrt(1 - 3 * q)) / 3)
    symbol: Z_L
    say: The smallest root is liquid-like. Look for it a little above $B$.
  ZV:
    is: solve(ZV^3 - ZV^2 + q * ZV - A * B == 0, ZV, (1 + sqrt(1 - 3 * q)) / 3, 1)
    symbol: Z_V
    say: The largest root is vapor-like. Look for it below the ideal gas's value of 1.
  ZM:
    is: A * B / (ZL * ZV)
    symbol: Z_M
    say: >-
      The product of the three roots is $AB$. The middle one has $(\partial P/\partial v)_T > 0$, so no real phase can
      have it.
  Z: { is: "[ZL, ZM, ZV]", say: "As a check, the roots add up to 1." }
  lnPhiL:
    is: Z[1] - 1 - ln(Z[1] - B) - A / B * ln(1 + B / Z[1])
    symbol: '\ln\phi_L'
    say: Three roots do not mean that two phases coexist. Compare the Gibbs energies of the outer two, the liquid first.
  lnPhiV:
    is: Z[3] - 1 - ln(Z[3] - B) - A / B * ln(1 + B / Z[3])
    symbol: '\ln\phi_V'
    say: The ideal-gas part of the Gibbs energy is the same on both roots, so only the residual part matters.
  stable:
    is: "lnPhiL < lnPhiV ? 'liquid' : 'vapor'"
    say: The root with the lower Gibbs energy is stable, and the other is metastable. They are equal only at saturation.
  Zstable:
    is: "stable == 'liquid' ? Z[1] : Z[3]"
    symbol: 'Z_\text{stable}'
    formula: 'Z_L \text{ or } Z_V'
    say: Take the root of that phase.
  v: { is: Zstable * R * T / P, unit: cm3/mol, say: The definition of $Z$ gives the volume. }
parts:
  a:
    ask: Find $A$ and $B$, to four figures.
    answer: [A, B]
    tolerance: { relative: 0.005 }
    hint: Put the pressure in Pa and $b$ in m³/mol.
  b:
    ask: Find the three real roots.
    answer: Z
    rows: [Smallest, Middle, Largest]
    points: 2
    hint:
      - Newton's method finds the largest root from $Z = 1$, and the smallest from $Z = B$.
      - The three roots add up to 1, and their product is $AB$.
  c:
    ask: Find $\ln\phi$ on the smallest root (L) and on the largest (V).
    answer: [lnPhiL, lnPhiV]
    points: 2
    tolerance: { relative: 0.01, absolute: 0.004 }
    hint: Keep at least four figures in $A$, $B$ and $Z$, because the terms nearly cancel.
  d:
    ask: At equilibrium, what is in the line?
    answer: stable
    options: { liquid: Liquid only, vapor: Vapor only, both: Liquid and vapor together }
    hint: At a fixed temperature and pressure, a substance takes the state of lowest Gibbs energy.
  e:
    ask: What is its molar volume?
    answer: v
    hint: Use the definition of $Z$, with the root that describes the stable state.
mistakes:
  covolume-dropped:
    instead:
      lnPhiL: Z[1] - 1 - ln(Z[1]) - A / B * ln(1 + B / Z[1])
      lnPhiV: Z[3] - 1 - ln(Z[3]) - A / B * ln(1 + B / Z[3])
    say: The first logarithm is of $Z - B$. On a dense root, $B$ is far from negligible.
  metastable-root:
    instead: { Zstable: "stable == 'liquid' ? Z[3] : Z[1]" }
    say: That root is metastable. The stable one has the lower Gibbs energy.
  middle-root:
    instead: { Zstable: "Z[2]" }
    say: On the middle root, pressure would rise with volume. No phase can exist there.
