export {
  activityOnScale,
  idealGasMixtureGibbs,
  reactionDirection,
  reactionGibbsEnergy,
  reactionQuotient,
  type ActivityScale,
  type ReactionDirection,
} from "./driving-force.ts";
export { elementMatrix, independentReactions, requireBalancedReaction } from "./elements.ts";
export { reactionEquilibrium, singleReactionEquilibrium, type ReactingGas } from "./equilibrium.ts";
export { parseFormula, type ElementCounts } from "./formula.ts";
export { minimizeGibbs, type GibbsMinimization } from "./gibbs-minimization.ts";
export {
  equilibriumConstant,
  STANDARD_PRESSURE,
  STANDARD_TEMPERATURE,
  standardReaction,
  vantHoff,
  vantHoffEnthalpy,
  type ReactingSpecies,
  type StandardReaction,
} from "./standard-state.ts";
export {
  extentLimits,
  independentReactionCount,
  mixtureAtExtents,
  speciesChanges,
  type ReactingMixture,
} from "./stoichiometry.ts";
