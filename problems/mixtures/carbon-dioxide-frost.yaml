title: Carbon dioxide frost in a cold compressed gas
topics: [solid-gas, poynting, mixture-fugacity-virial]
difficulty: hard
minutes: 35
given:
  solute: { component: carbon-dioxide }
  carrier: { component: [hydrogen, nitrogen, carbon-monoxide] }
  T: { from: 160, to: 175, step: 1, unit: K }
  P: { from: 20, to: 36, step: 1, unit: bar }
  vS: { value: 27.6, unit: cm3/mol, symbol: v^S }
  # The sublimation curve of Span and Wagner.
  theta: { is: "1 - T / '216.592 K'" }
  Psub:
    is: "'5.1795 bar' * exp((-14.740846 * theta + 2.4327015 * theta^1.9 - 5.3061778 * theta^2.9) / (1 - theta))"
    unit: bar
    digits: 3
  B12: { is: "mcGlashanPotter(solute, carrier, T)", unit: cm3/mol, decimals: 1 }
  B22: { is: "carrier.Tc < '50 K' ? goodwinHydrogen(T) : pitzerAbbott(carrier, T).B", unit: cm3/mol }
  Z: { is: "virialDensitySeries(T, P, B22).Z", decimals: 3 }
  yAim: { is: Psub * Z / P * exp((vS - 2 * B12 / Z) * P / (R * T)) }
  shareA: { oneOf: [0.45, 0.65, 0.85, 1.15, 1.45, 1.8] }
  shareB: { oneOf: [0.35, 0.55, 0.75, 1.25, 1.6, 2] }
  shareC: { oneOf: [0.4, 0.6, 0.8, 1.2, 1.35, 1.7] }
  shareUpset: { from: 2.3, to: 3.5, step: 0.1 }
  feeds: { is: "yAim * [shareA, shareB, shareC]", digits: 3, symbol: 'y_\text{feed}' }
  yUpset: { is: yAim * shareUpset, digits: 2, symbol: 'y_\text{in}' }
  n: { from: 200, to: 900, step: 50, unit: mol }
statement: |
  A stream of {{carrier}} (2) that carries a little carbon dioxide (1) is cooled to {{T}} at {{P}}. That is below the triple
  point of carbon dioxide, so any that leaves the gas does so as a pure solid and fouls the heat exchanger.

  At {{T}} the solid has the sublimation pressure {{Psub}} and the molar volume {{vS}}. It is incompressible, and its
  saturated vapor is an ideal gas.

  In the compressed gas, treat the carbon dioxide as infinitely dilute, so that

  $$\ln\hat\phi_1 = \frac{2B_{12}}{v} - \ln Z$$

  where $v$ and $Z$ are those of pure {{carrier}}. Correlations give $Z = {{Z}}$ and $B_{12} = {{B12}}$ at these conditions.
  Take $R = 83.14$ cm³ bar/(mol K).
steps:
  fS:
    is: Psub * exp(vS * (P - Psub) / (R * T))
    unit: bar
    symbol: f_1^S
    say: The solid bears the total pressure, so the Poynting factor raises its fugacity above the sublimation pressure.
  v: { is: Z * R * T / P, unit: cm3/mol, say: The gas has the molar volume of the pure carrier. }
  phi1:
    is: exp(2 * B12 / v - ln(Z))
    symbol: '\hat\phi_1'
    say: Attraction by the carrier lowers the fugacity of the carbon dioxide in the gas.
  ySat:
    is: fS / (phi1 * P)
    symbol: 'y_1^\text{sat}'
    say: >-
      At equilibrium $y_1 \hat\phi_1 P = f_1^S$. Both corrections let the gas hold more than the ideal-gas value,
      $P^\text{sub}/P$.
  frosts:
    is: feeds > ySat
    say: A feed above that limit has a higher fugacity than the solid, and so deposits frost.
  nS:
    is: n * (yUpset - ySat) / (1 - ySat)
    unit: mol
    symbol: n^S
    say: The gas leaves saturated. A balance on carbon dioxide is $n\,y_\text{in} = n^S + (n - n^S)\,y_1^\text{sat}$.
parts:
  a:
    ask: What is the fugacity of solid carbon dioxide in the exchanger?
    answer: fS
    tolerance: { relative: 0.005 }
    hint: Start from the solid at its sublimation pressure, and compress it as you would a liquid.
  b:
    ask: What is the fugacity coefficient of carbon dioxide in the gas?
    answer: phi1
    tolerance: { relative: 0.005 }
    hint: Find $v$ from $Z$ first, and keep track of the signs.
  c:
    ask: What is the largest mole fraction of carbon dioxide that the gas can hold at equilibrium?
    answer: ySat
    points: 2
    hint: Equate the fugacity of carbon dioxide in the gas to that of the solid.
  d:
    ask: Which of these feeds, if any, would deposit frost?
    answer: frosts
    options:
      - Feed 1, with $y_1 = {{feeds[1]}}$
      - Feed 2, with $y_1 = {{feeds[2]}}$
      - Feed 3, with $y_1 = {{feeds[3]}}$
    hint: Carbon dioxide moves toward the phase in which its fugacity is lower.
  e:
    ask: >-
      During an upset, {{n}} of gas with $y_1 = {{yUpset}}$ enters the exchanger and comes to equilibrium. How much solid
      does it leave behind?
    answer: nS
    tolerance: { relative: 0.015 }
    hint: Balance the carbon dioxide. The gas that leaves is saturated, and there is slightly less of it than came in.
mistakes:
  no-poynting:
    instead: { fS: Psub }
    say: The solid is under the total pressure of the gas, which raises its fugacity.
  sign-of-ln-phi:
    instead: { phi1: 1 / phi1 }
    say: You have lost the sign of $\ln\hat\phi_1$. Should attraction by the carrier raise the fugacity, or lower it?
  ideal-gas:
    instead: { ySat: fS / P }
    say: The compressed gas is not ideal. Its side of the equilibrium needs the fugacity coefficient.
  all-freezes:
    instead: { nS: n * yUpset }
    say: Not all of the carbon dioxide freezes out. The gas that leaves is still saturated with it.
