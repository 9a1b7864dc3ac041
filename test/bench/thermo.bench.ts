import * as thermo from "../../lib/thermo/index.ts";
import { medianMicroseconds } from "./measure.ts";

const { PR } = thermo.CUBIC_EQUATIONS;

const propane = thermo.findComponent("propane");
const aromatics = ["benzene", "toluene", "m-xylene"].map((name) => thermo.findComponent(name).antoine);
const alkanes = ["methane", "ethane", "propane"];
const mixture = { equation: PR, fluids: alkanes.map(thermo.findComponent), kij: thermo.builtInKij(alkanes) };
const x = [0.2, 0.3, 0.5];

const sweep = (count, from, to) => from + ((to - from) * (count % 64)) / 63;

// Each call builds and validates its model. The baselines, in µs, are Python's thermo 0.6.1 with chemicals.
const CASES = [
  {
    name: "Peng–Robinson pure fugacity, three roots",
    baseline: 7.8,
    call: (count) => thermo.cubicState(PR, propane, { T: 300, P: sweep(count, 5e5, 15e5) }).f,
  },
  {
    name: "Ternary Raoult bubble temperature",
    baseline: 12.5,
    call: (count) => thermo.bubbleTemperature(thermo.raoultModel(aromatics), { x, P: sweep(count, 0.5e5, 2e5) }),
  },
  {
    name: "Ternary Peng–Robinson flash, two phases",
    baseline: 478,
    call: (count) => thermo.flash(thermo.phiPhiModel(mixture), { z: x, T: 230, P: sweep(count, 3e5, 19e5) }),
  },
];

for (const { name, baseline, call } of CASES) {
  const median = medianMicroseconds(call);
  const ratio = `${(baseline / median).toFixed(1)} times as fast as the baseline of ${baseline} µs`;
  console.log(`${name.padEnd(42)} ${median.toFixed(2).padStart(6)} µs  ${ratio}`);
}
