title: How fugacity responds to pressure and temperature
topics: [fugacity-derivatives]
difficulty: medium
minutes: 20
given:
  fluid: { component: [carbon-dioxide, ethane, ethylene, propane, propylene, nitrous-oxide, xenon] }
  TrAim: { from: 1.12, to: 1.3, step: 0.005 }
  PrAim: { from: 1.6, to: 2.8, step: 0.05 }
  drift: { oneOf: [-1, 1] }
  pressureShare: { from: 0.03, to: 0.05, step: 0.005 }
  temperatureStep: { from: 3, to: 6, step: 1, unit: K, difference: true }
  T: { is: fluid.Tc * TrAim, unit: K, decimals: 0, symbol: T_1 }
  P: { is: fluid.Pc * PrAim, unit: bar, decimals: 0, symbol: P_1 }
  T2: { is: T + drift * temperatureStep, unit: K, decimals: 0 }
  P2: { is: P * (1 + drift * pressureShare), unit: bar, decimals: 0 }
  f1: { is: "P * exp(leeKesler(T / fluid.Tc, P / fluid.Pc, fluid.omega).total.lnPhi)", unit: bar, digits: 4 }
  v: { is: "R * T / P * leeKesler(T / fluid.Tc, P / fluid.Pc, fluid.omega).total.Z", unit: cm3/mol, digits: 4 }
  hR:
    is: "R * fluid.Tc * leeKesler(T / fluid.Tc, P / fluid.Pc, fluid.omega).total.HRoverRTc"
    unit: J/mol
    digits: 3
    symbol: h^R
statement: |
  An extractor is designed to run on supercritical {{fluid}} at {{T}} and {{P}}. For that state a property model gives the
  fugacity $f_1 = {{f1}}$, the molar volume $v = {{v}}$ and the residual enthalpy $h^R = h - h^\text{ig} = {{hR}}$.

  During a run the conditions drift to {{T2}} and {{P2}}. Find the new fugacity from the slopes at the design state, without
  going back to the model. Take $R = 8.314$ J/(mol K).
steps:
  pressureSlope:
    is: v / (R * T)
    unit: 1/bar
    symbol: '\left(\frac{\partial\ln f}{\partial P}\right)_T'
    say: >-
      At constant temperature $dg = v\,dP = RT\,d\ln f$, so fugacity always rises with pressure. Note that
      $1\ \mathrm{cm^3\,bar} = 0.1\ \mathrm{J}$.
  phiSlope:
    is: pressureSlope - 1 / P
    unit: 1/bar
    symbol: '\left(\frac{\partial\ln\phi}{\partial P}\right)_T'
    bounds: { min: -1, max: 1 }
    say: Since $\ln\phi = \ln f - \ln P$, this slope is $(Z - 1)/P$. The coefficient falls even as the fugacity rises.
  temperatureSlope:
    is: -hR / (R * T^2)
    unit: 1/K
    symbol: '\left(\frac{\partial\ln f}{\partial T}\right)_P'
    say: >-
      Apply the Gibbs–Helmholtz equation to $g^R/RT = \ln\phi$. At constant pressure, $\ln f$ and $\ln\phi$ have the same
      slope.
  change:
    is: pressureSlope * (P2 - P) + temperatureSlope * (T2 - T)
    symbol: '\Delta\ln f'
    say: For a small drift, the two effects add in the logarithm.
  f2: { is: f1 * exp(change), unit: bar, say: Undo the logarithm to get the new fugacity. }
parts:
  a:
    ask: What is the slope of $\ln f$ against pressure at the design state?
    answer: pressureSlope
    hint: Compare $dg = v\,dP$ with the definition of fugacity. The answer is asked per bar.
  b:
    ask: What is the slope of $\ln\phi$ against pressure there?
    answer: phiSlope
    hint: Differentiate $\ln\phi = \ln f - \ln P$.
  c:
    ask: What is the slope of $\ln f$ against temperature there, at constant pressure?
    answer: temperatureSlope
    hint:
      - $\ln\phi$ is the residual Gibbs energy over $RT$.
      - The Gibbs–Helmholtz equation, $\partial(g/RT)/\partial T = -h/RT^2$, holds for residual properties too.
  d:
    ask: Taking the slopes of $\ln f$ as constant, what is the fugacity after the drift?
    answer: f2
    points: 2
    tolerance: { relative: 0.003 }
    hint: Write the total differential of $\ln f$ in $P$ and $T$.
mistakes:
  ideal-volume:
    instead: { pressureSlope: 1 / P }
    say: That is the slope for an ideal gas. Use the fluid's real volume.
  enthalpy-sign:
    instead: { temperatureSlope: hR / (R * T^2) }
    say: Check the sign in the Gibbs–Helmholtz equation, and that of the residual enthalpy.
  slope-of-phi:
    instead: { change: phiSlope * (P2 - P) + temperatureSlope * (T2 - T) }
    say: That scales the fugacity by the change in $\phi$ alone. The pressure in $f = \phi P$ has changed too.
  temperature-ignored:
    instead: { change: pressureSlope * (P2 - P) }
    say: The temperature has drifted as well as the pressure.
