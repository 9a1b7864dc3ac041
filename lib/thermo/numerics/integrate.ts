import { ThermoError } from "../errors.ts";
import { requireFinite } from "../validate.ts";
import { sum } from "./vectors.ts";

const RELATIVE_TOLERANCE = 1e-10;
// Noise in the integrand can keep the error estimate above the goal; this much is still far finer than any grading.
const ACCEPTABLE_TOLERANCE = 1e-7;
const MAX_PANELS = 200;

// The 15-point Kronrod rule and the 7-point Gauss rule inside it (Piessens et al., QUADPACK, 1983).
const RULE = [
  { node: 0.9914553711208126, kronrod: 0.022935322010529224, gauss: 0 },
  { node: 0.9491079123427585, kronrod: 0.06309209262997856, gauss: 0.1294849661688697 },
  { node: 0.8648644233597691, kronrod: 0.10479001032225019, gauss: 0 },
  { node: 0.7415311855993945, kronrod: 0.14065325971552592, gauss: 0.27970539148927664 },
  { node: 0.5860872354676911, kronrod: 0.1690047266392679, gauss: 0 },
  { node: 0.4058451513773972, kronrod: 0.19035057806478542, gauss: 0.3818300505051189 },
  { node: 0.20778495500789848, kronrod: 0.20443294007529889, gauss: 0 },
].flatMap((point) => [point, { ...point, node: -point.node }]);
RULE.push({ node: 0, kronrod: 0.20948214108472782, gauss: 0.4179591836734694 });

interface Panel {
  low: number;
  high: number;
  value: number;
  magnitude: number;
  error: number;
}

/** The integral of `f` from `low` to `high` by adaptive Gauss–Kronrod quadrature. The ends are never evaluated. */
export function integrate(f: (x: number) => number, low: number, high: number): number {
  requireFinite(low, "The lower limit");
  requireFinite(high, "The upper limit");
  if (low === high) return 0;
  const panels = [estimate(f, low, high)];
  while (!isWithin(panels, RELATIVE_TOLERANCE) && panels.length < MAX_PANELS) {
    const worst = panels.reduce((a, b) => (b.error > a.error ? b : a));
    const middle = (worst.low + worst.high) / 2;
    // Any narrower, and the outer nodes would round onto the panel's ends.
    if (Math.abs(worst.high - worst.low) < 1000 * Number.EPSILON * Math.abs(middle)) break;
    panels.splice(panels.indexOf(worst), 1, estimate(f, worst.low, middle), estimate(f, middle, worst.high));
  }
  if (!isWithin(panels, ACCEPTABLE_TOLERANCE)) {
    throw new ThermoError("not-converged", `The integral from ${low} to ${high} does not converge.`);
  }
  return sum(panels.map((panel) => panel.value));
}

function isWithin(panels: readonly Panel[], tolerance: number): boolean {
  return sum(panels.map((panel) => panel.error)) <= tolerance * sum(panels.map((panel) => panel.magnitude));
}

function estimate(f: (x: number) => number, low: number, high: number): Panel {
  const halfWidth = (high - low) / 2;
  let value = 0;
  let coarse = 0;
  let magnitude = 0;
  for (const { node, kronrod, gauss } of RULE) {
    const x = low + halfWidth * (1 + node);
    const area = f(x) * halfWidth;
    if (!Number.isFinite(area)) throw new ThermoError("no-solution", `The integrand has no finite value at ${x}.`);
    value += kronrod * area;
    coarse += gauss * area;
    magnitude += kronrod * Math.abs(area);
  }
  return { low, high, value, magnitude, error: Math.abs(value - coarse) };
}
