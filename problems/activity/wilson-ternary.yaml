title: A ternary liquid from binary Wilson parameters
topics: [activity-models]
difficulty: hard
minutes: 40
given:
  mix:
    component:
      - [acetone, methanol, water]
      - [acetone, ethanol, water]
      - [acetone, chloroform, methanol]
      - [acetone, chloroform, ethanol]
      - [acetone, methanol, benzene]
      - [acetone, ethanol, benzene]
      - [methanol, acetonitrile, water]
  T: { from: 30, to: 50, step: 1, unit: °C }
  x1: { from: 0.15, to: 0.4, step: 0.01 }
  x2: { from: 0.15, to: 0.4, step: 0.01 }
  x3: { is: 1 - x1 - x2, decimals: 2 }
  v: { is: mix.liquidVolume, unit: cm3/mol, decimals: 2 }
  # The built-in parameters, recast as energies that go with the printed volumes.
  Tfit: { value: 330, unit: K }
  pair12: { is: "modelConstants(builtInActivityModel('wilson', [mix[1], mix[2]]), Tfit)" }
  pair13: { is: "modelConstants(builtInActivityModel('wilson', [mix[1], mix[3]]), Tfit)" }
  pair23: { is: "modelConstants(builtInActivityModel('wilson', [mix[2], mix[3]]), Tfit)" }
  a12: { is: "-R * Tfit * ln(pair12.A12 * v[1] / v[2])", unit: J/mol, decimals: 0 }
  a21: { is: "-R * Tfit * ln(pair12.A21 * v[2] / v[1])", unit: J/mol, decimals: 0 }
  a13: { is: "-R * Tfit * ln(pair13.A12 * v[1] / v[3])", unit: J/mol, decimals: 0 }
  a31: { is: "-R * Tfit * ln(pair13.A21 * v[3] / v[1])", unit: J/mol, decimals: 0 }
  a23: { is: "-R * Tfit * ln(pair23.A12 * v[2] / v[3])", unit: J/mol, decimals: 0 }
  a32: { is: "-R * Tfit * ln(pair23.A21 * v[3] / v[2])", unit: J/mol, decimals: 0 }
statement: |
  A waste-solvent tank at {{T}} holds one liquid phase of {{mix[1]}} (1), {{mix[2]}} (2) and {{mix[3]}} (3). There are no
  data for the ternary, but Wilson's equation predicts it from parameters of the three binaries:

  $$\ln\gamma_i = 1 - \ln S_i - \sum_k \frac{x_k \Lambda_{ki}}{S_k}$$

  $$S_i = \sum_j x_j \Lambda_{ij} \qquad \Lambda_{ij} = \frac{v_j}{v_i}\exp\left(-\frac{a_{ij}}{RT}\right)$$

  The sums run over all three components, and $v_i$ is the molar volume of pure liquid $i$.

  | $i$ | $x_i$ | $v_i$ | $a_{i1}$ | $a_{i2}$ | $a_{i3}$ |
  | :-- | --: | --: | --: | --: | --: |
  | 1 | {{x1}} | {{v[1]}} | 0 | {{a12}} | {{a13}} |
  | 2 | {{x2}} | {{v[2]}} | {{a21}} | 0 | {{a23}} |
  | 3 | {{x3}} | {{v[3]}} | {{a31}} | {{a32}} | 0 |
steps:
  Lambda12:
    is: v[2] / v[1] * exp(-a12 / (R * T))
    say: Each pair has two parameters, and they are not equal. The volume of the second index goes on top.
  Lambda21: { is: "v[1] / v[2] * exp(-a21 / (R * T))" }
  Lambda13: { is: "v[3] / v[1] * exp(-a13 / (R * T))", say: The pair of 1 and 3 is treated in the same way. }
  Lambda31: { is: "v[1] / v[3] * exp(-a31 / (R * T))" }
  Lambda23: { is: "v[3] / v[2] * exp(-a23 / (R * T))", say: So is the pair of 2 and 3. No ternary parameter is needed. }
  Lambda32: { is: "v[2] / v[3] * exp(-a32 / (R * T))" }
  S1:
    is: x1 + x2 * Lambda12 + x3 * Lambda13
    say: Each $S_i$ runs along row $i$ of the matrix of $\Lambda_{ij}$, whose diagonal is 1.
  S2: { is: x1 * Lambda21 + x2 + x3 * Lambda23 }
  S3: { is: x1 * Lambda31 + x2 * Lambda32 + x3 }
  gamma1:
    is: exp(1 - ln(S1) - (x1 / S1 + x2 * Lambda21 / S2 + x3 * Lambda31 / S3))
    say: The last sum runs down column $i$ instead, and each term is divided by the sum of its own row.
  gamma2: { is: exp(1 - ln(S2) - (x1 * Lambda12 / S1 + x2 / S2 + x3 * Lambda32 / S3)) }
  gamma3: { is: exp(1 - ln(S3) - (x1 * Lambda13 / S1 + x2 * Lambda23 / S2 + x3 / S3)) }
  gE:
    is: R * T * (x1 * ln(gamma1) + x2 * ln(gamma2) + x3 * ln(gamma3))
    unit: J/mol
    symbol: g^E
    say: >-
      Weight the logarithms by mole fraction. Wilson's own form, $g^E/RT = -\sum_i x_i \ln S_i$, must give the same
      number, which checks all three coefficients at once.
parts:
  a:
    ask: What are the six Wilson parameters at {{T}}?
    answer: [Lambda12, Lambda21, Lambda13, Lambda31, Lambda23, Lambda32]
    points: 2
    hint: In the table, $a_{12}$ is in row 1 and $a_{21}$ in row 2. Use the temperature in kelvin.
  b:
    ask: What are the three sums $S_i$?
    answer: [S1, S2, S3]
    tolerance: { relative: 0.005 }
    hint: Each has three terms. See what the definition gives for $\Lambda_{ii}$.
  c:
    ask: What are the three activity coefficients? Give four significant figures.
    answer: [gamma1, gamma2, gamma3]
    points: 3
    tolerance: { relative: 0.005 }
    hint:
      - Mind the order of the indices. The last sum has $\Lambda_{ki}$, not $\Lambda_{ik}$.
      - 'For component 1 that sum is $x_1/S_1 + x_2\Lambda_{21}/S_2 + x_3\Lambda_{31}/S_3$.'
  d:
    ask: What is the molar excess Gibbs energy of the liquid?
    answer: gE
    tolerance: { relative: 0.01, absolute: 4 }
    hint: '$RT\ln\gamma_i$ is the partial molar excess Gibbs energy of component $i$.'
mistakes:
  volume-ratio-inverted:
    instead:
      Lambda12: v[1] / v[2] * exp(-a12 / (R * T))
      Lambda21: v[2] / v[1] * exp(-a21 / (R * T))
      Lambda13: v[1] / v[3] * exp(-a13 / (R * T))
      Lambda31: v[3] / v[1] * exp(-a31 / (R * T))
      Lambda23: v[2] / v[3] * exp(-a23 / (R * T))
      Lambda32: v[3] / v[2] * exp(-a32 / (R * T))
    say: The ratio of volumes is upside down. In $\Lambda_{ij}$ the volume of $j$ is on top.
  diagonal-left-out:
    instead: { S1: S1 - x1, S2: S2 - x2, S3: S3 - x3 }
    say: The sums include $j = i$. It is $a_{ii}$ that is zero, not $\Lambda_{ii}$.
  indices-transposed:
    instead:
      gamma1: exp(1 - ln(S1) - (x1 / S1 + x2 * Lambda12 / S2 + x3 * Lambda13 / S3))
      gamma2: exp(1 - ln(S2) - (x1 * Lambda21 / S1 + x2 / S2 + x3 * Lambda23 / S3))
      gamma3: exp(1 - ln(S3) - (x1 * Lambda31 / S1 + x2 * Lambda32 / S2 + x3 / S3))
    say: The last sum takes $\Lambda_{ki}$, with the indices in the opposite order to those in $S_i$.
