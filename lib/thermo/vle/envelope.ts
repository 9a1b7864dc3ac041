import type { CubicMixture } from "../eos/mixing-rules.ts";
import { ThermoError } from "../errors.ts";
import { followSolution, type PathPoint } from "../numerics/continuation.ts";
import { requirePositive } from "../validate.ts";
import { requireBinary, type BinaryPoint } from "./binary-curves.ts";
import { phiPhiModel } from "./k-value-model.ts";
import { splitAt } from "./rachford-rice.ts";
import { converge, densityContrast, stateOf, type Specification, type Unknowns } from "./saturation-equations.ts";
import { pureSaturation } from "./saturation-search.ts";

const LIQUID_STEP = 0.02;
const VAPOR_STEP = 0.03;
const HIGHEST_PRESSURE = 1e8;
const NEARLY_CRITICAL_CONTRAST = 0.02;

export interface Envelope {
  /** Tie lines from the pure component of higher Tc onward. A critical point, if there is one, is the last. */
  points: BinaryPoint[];
  /** Null if the envelope reaches the other pure component, or is still open at 1000 bar. */
  critical: BinaryPoint | null;
}

/** The Pxy envelope of a binary at T in K, which must be below at least one Tc. */
export function binaryEnvelope(mixture: CubicMixture, T: number): Envelope {
  const model = phiPhiModel(mixture);
  requireBinary(model);
  requirePositive(T, "T");
  const heavy = mixture.fluids[0].Tc > mixture.fluids[1].Tc ? 0 : 1;
  const at = (s: number): Specification => ({ z: heavy === 0 ? [1 - s, s] : [s, 1 - s], V: 0, given: "T", value: T });
  const start = pureSaturation(model, at(0), heavy);
  if (!start) throw new ThermoError("no-solution", `At ${T} K both components are above their critical temperatures.`);

  const tieLine = ({ s, u }: PathPoint): BinaryPoint => {
    const { P, K } = stateOf(at(s), u);
    const { x, y } = splitAt(at(s).z, K, 0);
    return { x1: x[0], y1: y[0], T, P };
  };
  const solveAt = (s: number, guess: Unknowns, last: PathPoint): Unknowns | undefined => {
    const u = converge(model, at(s), guess);
    if (!u) return undefined;
    const { y1, P } = tieLine({ s, u });
    return P <= HIGHEST_PRESSURE && Math.abs(y1 - tieLine(last).y1) <= VAPOR_STEP ? u : undefined;
  };
  const path = followSolution(start, solveAt, LIQUID_STEP);
  const points = path.map(tieLine);
  const end = path[path.length - 1];
  if (end.s === 1 || densityContrast(model, at(end.s), end.u) > NEARLY_CRITICAL_CONTRAST) {
    return { points, critical: null };
  }
  // The envelope is a parabola at its top, so a short tie line's midpoint is critical to second order.
  const { x1, y1, P } = tieLine(end);
  const critical = { x1: (x1 + y1) / 2, y1: (x1 + y1) / 2, T, P };
  return { points: [...points, critical], critical };
}
