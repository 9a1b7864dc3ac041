import { lnGammaAt } from "../activity/coefficients.ts";
import { requireActivityModel, type ActivityModel } from "../activity/model.ts";
import { criticalPacking } from "../eos/equations.ts";
import { crossParameters, requireCubicMixture, type CrossParameters, type CubicMixture } from "../eos/mixing-rules.ts";
import { cubicPhase } from "../eos/mixture-fugacity.ts";
import type { CubicFluid } from "../eos/parameters.ts";
import type { RootChoice } from "../eos/root-terms.ts";
import { ThermoError } from "../errors.ts";
import { poyntingFactor } from "../fugacity/poynting.ts";
import { addScaled, dot, type Vector } from "../numerics/vectors.ts";
import { requireAntoine, type Antoine } from "../pure/antoine.ts";
import { requireNotEmpty, requirePositive, requireSameLength } from "../validate.ts";
import { lnVaporPressure } from "./raoult.ts";

export interface PhaseState {
  /** ln(fi/(xi P)) */
  lnPhi: Vector;
  /** b/V, which tells liquid from vapor even where the liquid has the larger molar volume. Gamma–phi gives 1 and 0. */
  packing: number;
  /** Set when a cubic has no root of the kind asked for. A search must go on with this, or meet a jump where one appears. */
  fallback?: Phase;
}

/** A phase at fixed T and P, as a function of its composition. */
export type Phase = (x: Vector) => PhaseState;

export interface Phases {
  liquid: Phase;
  vapor: Phase;
  /** Whichever of the two has the lower Gibbs energy. */
  stable: Phase;
}

/** How K = y/x depends on T, P and composition. Make one with the functions below and pass it to any VLE routine. */
export interface KValueModel {
  /** The vapor pressures of Raoult's law, which is every solver's first estimate. */
  antoine: readonly Antoine[];
  /** Left out when Raoult's law is exact. */
  phasesAt?: (T: number, P: number) => Phases;
  /** Present when liquid and vapor can merge at a critical point. */
  mixture?: CubicMixture;
}

export type NonIdealModel = KValueModel & Required<Pick<KValueModel, "phasesAt">>;

export interface GammaPhiOptions {
  antoine: readonly Antoine[];
  /** An ideal solution if left out. */
  activity?: ActivityModel;
  /** φ of each component in a vapor, which also gives φsat. An ideal gas if left out. */
  vaporPhi?: (state: { T: number; P: number; y: Vector }) => Vector;
  /** In m³/mol, for the Poynting factors, which are 1 if this is left out. */
  liquidVolumes?: Vector;
}

export function isNonIdeal(model: KValueModel): model is NonIdealModel {
  return model.phasesAt !== undefined;
}

/** yi P = xi Pisat. The Antoine ranges are not enforced here or in any other model. */
export function raoultModel(antoine: readonly Antoine[]): KValueModel {
  requireNotEmpty(antoine, "The list of Antoine sets");
  for (const set of antoine) requireAntoine(set);
  return { antoine };
}

/** yi P = xi γi Pisat. A bubble point takes its liquid as given, without asking whether it would split. */
export function modifiedRaoultModel(antoine: readonly Antoine[], activity: ActivityModel): NonIdealModel {
  return gammaPhiModel({ antoine, activity });
}

/** yi φi P = xi γi φisat Pisat exp[vi (P − Pisat)/RT], which is otherwise as `modifiedRaoultModel`. */
export function gammaPhiModel(options: GammaPhiOptions): NonIdealModel {
  const { antoine, activity, vaporPhi, liquidVolumes } = options;
  if (activity) requireActivityModel(activity, antoine.length);
  if (liquidVolumes) requireSameLength({ antoine, liquidVolumes });
  for (const volume of liquidVolumes ?? []) requirePositive(volume, "A liquid volume");
  const ideal = antoine.map(() => 0);
  const phasesAt = (T: number, P: number): Phases => {
    const pure = antoine.map((_, i) => pureLiquidLnPhi(options, i, T, P));
    const lnGamma = activity ? lnGammaAt(activity, T) : () => ideal;
    const liquid: Phase = (x) => ({ lnPhi: addScaled(pure, 1, lnGamma(x)), packing: 1 });
    const vapor: Phase = (y) => ({ lnPhi: vaporPhi?.({ T, P, y }).map(Math.log) ?? ideal, packing: 0 });
    return { liquid, vapor, stable: (x) => stablerOf(liquid, vapor, x) };
  };
  return { ...raoultModel(antoine), phasesAt };
}

function stablerOf(liquid: Phase, vapor: Phase, x: Vector): PhaseState {
  const asLiquid = liquid(x);
  try {
    const asVapor = vapor(x);
    return dot(x, asVapor.lnPhi) < dot(x, asLiquid.lnPhi) ? asVapor : asLiquid;
  } catch (error) {
    // A virial equation has no gas at all for a composition that is far above its dew pressure.
    if (error instanceof ThermoError && error.code !== "invalid-input") return asLiquid;
    throw error;
  }
}

function pureLiquidLnPhi(
  { antoine, vaporPhi, liquidVolumes }: GammaPhiOptions,
  i: number,
  T: number,
  P: number,
): number {
  const lnPsat = lnVaporPressure(antoine[i], T);
  const Psat = Math.exp(lnPsat);
  const phiSat = vaporPhi?.({ T, P: Psat, y: antoine.map((_, j) => (i === j ? 1 : 0)) })[i] ?? 1;
  const poynting = liquidVolumes ? poyntingFactor({ T, P, Psat, molarVolume: liquidVolumes[i] }) : 1;
  return lnPsat + Math.log((phiSat * poynting) / P);
}

/** yi φi(vapor) = xi φi(liquid), with one cubic for both phases. */
export function phiPhiModel(mixture: CubicMixture): NonIdealModel {
  requireCubicMixture(mixture);
  const { equation, fluids } = mixture;
  // Solvers ask for the same temperature many times running.
  let last: { T: number; parameters: CrossParameters } | undefined;
  const phasesAt = (T: number, P: number): Phases => {
    if (last?.T !== T) last = { T, parameters: crossParameters(mixture, T) };
    return rootsAsPhases(cubicPhase(equation, last.parameters, T, P), criticalPacking(equation));
  };
  return { antoine: fluids.map(wilsonEstimate), phasesAt, mixture };
}

function rootsAsPhases(root: (x: Vector, choice: RootChoice) => PhaseState, critical: number): Phases {
  const stable: Phase = (x) => root(x, "stable");
  const [liquid, vapor] = (["liquid", "vapor"] as const).map((kind): Phase => (x) => {
    const { lnPhi, packing } = root(x, kind);
    return { lnPhi, packing, fallback: packing > critical === (kind === "liquid") ? undefined : stable };
  });
  return { liquid, vapor, stable };
}

/** Wilson's K-values (1969) are Raoult's law with log10(Psat/Pc) = (7/3)(1 + ω)(1 − Tc/T). */
function wilsonEstimate({ Tc, Pc, omega }: CubicFluid): Antoine {
  const slope = (7 / 3) * (1 + omega);
  return { A: Math.log10(Pc) + slope, B: slope * Tc, C: 0 };
}
