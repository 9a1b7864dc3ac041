title: A synthesis reactor at high pressure, with inerts
topics: [reaction-equilibrium, reaction-gibbs]
difficulty: hard
minutes: 40
given:
  # A + b B = c C, and then the inert. `ratio` is a usual feed of B per mole of A.
  reaction:
    units: { species: component, Tlow: K, Plow: bar }
    implied: [b, c]
    oneOf:
      - equation: '\ce{N2 + 3 H2 <=> 2 NH3}'
        species: [nitrogen, hydrogen, ammonia, argon]
        b: 3
        c: 2
        ratio: 2.8
        Tlow: 670
        Plow: 180
      - equation: '\ce{CO + 2 H2 <=> CH3OH}'
        species: [carbon-monoxide, hydrogen, methanol, methane]
        b: 2
        c: 1
        ratio: 2.3
        Tlow: 540
        Plow: 65
      - equation: '\ce{C2H4 + H2O <=> C2H5OH}'
        species: [ethylene, water, ethanol, ethane]
        b: 1
        c: 1
        ratio: 0.7
        Tlow: 545
        Plow: 52
  rise: { from: 0, to: 40, step: 1, unit: K, difference: true }
  T: { is: reaction.Tlow + rise, unit: K }
  compression: { from: 1, to: 1.5, step: 0.05 }
  P: { is: reaction.Plow * compression, unit: bar, digits: 2 }
  P0: { value: 1, unit: bar, symbol: 'P^\circ' }
  FA: { from: 20, to: 60, step: 5, unit: mol/s, symbol: F_A }
  supply: { from: 0.9, to: 1.1, step: 0.05 }
  FB: { is: FA * reaction.ratio * supply, unit: mol/s, decimals: 0, symbol: F_B }
  dilution: { from: 0.1, to: 0.24, step: 0.02 }
  FI: { is: (FA + FB) * dilution, unit: mol/s, decimals: 0, symbol: F_I }
  numbers: { is: "[-1, -reaction.b, reaction.c, 0]" }
  K: { is: "equilibriumConstant(reaction.species, numbers, T)", digits: 3 }
  outlet: { is: "reactionEquilibrium(numbers, [FA, FB, 0, FI], K, P).y" }
  estimates: { is: "cubicMixtureFugacity(reaction.species, outlet, T, P, 'PR', 'vapor').phi" }
  phiA: { is: "estimates[1]", decimals: 3, symbol: '\hat\phi_A' }
  phiB: { is: "estimates[2]", decimals: 3, symbol: '\hat\phi_B' }
  phiC: { is: "estimates[3]", decimals: 3, symbol: '\hat\phi_C' }
statement: |
  A reactor makes {{reaction.species[3]}} (C) at {{T}} and {{P}} by the gas-phase reaction

  $${{reaction.equation}}$$

  It is fed {{FA}} of {{reaction.species[1]}} (A), {{FB}} of {{reaction.species[2]}} (B), and {{FI}} of
  {{reaction.species[4]}}, an inert that has built up in the recycle loop. The gas leaves at equilibrium.

  At this temperature $K = {{K}}$ for the reaction as written, with each species as an ideal gas at $P^\circ = {{P0}}$.
  The gas in the reactor is not ideal. An equation of state gives $\hat\phi_A = {{phiA}}$, $\hat\phi_B = {{phiB}}$ and
  $\hat\phi_C = {{phiC}}$. Take these as independent of composition.
steps:
  b: { is: reaction.b, say: 'Write the reaction as $\mathrm{A} + b\,\mathrm{B} \rightleftharpoons c\,\mathrm{C}$.' }
  c: { is: reaction.c }
  nu: { is: c - b - 1, symbol: '\nu', say: The number of moles falls as it runs. }
  Kphi:
    is: phiC^c / (phiA * phiB^b)
    symbol: 'K_\phi'
    say: Each activity is $y_i \hat\phi_i P/P^\circ$, so $K$ splits into three factors, $K = K_y K_\phi (P/P^\circ)^\nu$.
  Ky:
    is: K / (Kphi * (P / P0)^nu)
    symbol: K_y
    say: $K$ depends on temperature alone. Pressure and nonideality act on the composition through $K_y$.
  F: { is: FA + FB + FI, unit: mol/s, say: The inert counts in the total flow. }
  xi:
    is: "solve((c * xi / (F + nu * xi))^c / ((FA - xi) / (F + nu * xi) * ((FB - b * xi) / (F + nu * xi))^b) == Ky, xi, 0, min(FA, FB / b))"
    unit: mol/s
    say: >-
      Write each mole fraction as $(F_i + \nu_i\xi)/(F + \nu\xi)$. Just one root lies between zero and the extent at which
      a reactant runs out.
  yC: { is: c * xi / (F + nu * xi), say: Divide the flow of product by the total that leaves. }
  Fclean: { is: FA + FB, unit: mol/s, symbol: "F'", say: Without the inert only the total changes. }
  xiClean:
    is: "solve((c * xiClean / (Fclean + nu * xiClean))^c / ((FA - xiClean) / (Fclean + nu * xiClean) * ((FB - b * xiClean) / (Fclean + nu * xiClean))^b) == Ky, xiClean, 0, min(FA, FB / b))"
    unit: mol/s
    symbol: "\\xi'"
    say: Dilution acts like a lower pressure, so removing the inert raises the yield.
parts:
  a:
    ask: What is $K_\phi = \prod_i \hat\phi_i^{\nu_i}$?
    answer: Kphi
    tolerance: { relative: 0.005 }
    hint: The stoichiometric numbers are negative for the reactants.
  b:
    ask: What is $K_y = \prod_i y_i^{\nu_i}$ at equilibrium?
    answer: Ky
    hint: Put $a_i = y_i \hat\phi_i P/P^\circ$ into $K = \prod_i a_i^{\nu_i}$, and collect the factors.
  c:
    ask: What is the extent of the reaction as written, which is the rate at which {{reaction.species[1]}} is used?
    answer: xi
    points: 3
    hint:
      - Write each outlet flow, and their total with the inert, in terms of $\xi$.
      - Solve by trial, between zero and the extent at which a reactant would run out.
  d:
    ask: What is the mole fraction of {{reaction.species[3]}} in the gas that leaves?
    answer: yC
    hint: The total flow that leaves is not the total that enters.
  e:
    ask: What would the extent be with no {{reaction.species[4]}} in the feed, and all else the same?
    answer: xiClean
    points: 2
    hint: Which of $K$, $K_\phi$, the pressure and the total flow has changed?
mistakes:
  ideal-gas:
    instead: { Ky: K / (P / P0)^nu }
    say: That treats the gas as ideal. At this pressure the fugacity coefficients shift the equilibrium.
  pressure-left-out:
    instead: { Ky: K / Kphi }
    say: The number of moles changes, so the pressure does not cancel from the product of activities.
  inert-left-out:
    instead: { F: FA + FB }
    say: The inert does not react, but it dilutes the rest. It belongs in the total flow.
  inlet-total:
    instead: { yC: c * xi / F }
    say: Divide by the total flow that leaves, which is less than the feed.
