import {
  activityOnScale,
  idealGasMixtureGibbs,
  reactionDirection,
  reactionGibbsEnergy,
  reactionQuotient,
  type ActivityScale,
} from "../../thermo/index.ts";
import { listOf, NUMBER, oneOfTexts, quantity } from "../expression/types.ts";
import { declareFunction, optional, type FunctionDeclaration } from "./declaration.ts";
import { withGasConstant } from "./gas-constant.ts";
import { KELVIN, MOLAR_ENERGY, NUMBERS, PASCAL } from "./property-types.ts";

const tex = String.raw;

function declareActivity(
  scale: ActivityScale,
  about: { name: string; summary: string; unit: string; formula: string },
): FunctionDeclaration {
  const { unit, ...texts } = about;
  return declareFunction({
    ...texts,
    parameters: { concentration: quantity(unit), coefficient: optional(NUMBER) },
    returns: NUMBER,
    run: ({ concentration, coefficient }) => activityOnScale(scale, concentration, coefficient),
  });
}

export const REACTION_DIRECTION_FUNCTIONS: FunctionDeclaration[] = [
  declareActivity("pressure", {
    name: "activityFromPressure",
    summary: "Activity of a gas from its partial pressure and, if given, its φ.",
    unit: "Pa",
    formula: tex`\frac{\phi\,p}{1\ \text{bar}}`,
  }),
  declareActivity("molality", {
    name: "activityFromMolality",
    summary: "Activity of a solute from its molality and, if given, its γ.",
    unit: "mol/kg",
    formula: tex`\frac{\gamma\,m}{1\ \text{mol/kg}}`,
  }),
  declareActivity("molarity", {
    name: "activityFromMolarity",
    summary: "Activity of a solute from its molarity and, if given, its γ.",
    unit: "mol/m3",
    formula: tex`\frac{\gamma\,c}{1\ \text{mol/L}}`,
  }),
  declareFunction({
    name: "reactionQuotient",
    summary: "Q from activities; Kγ or Kφ from activity or fugacity coefficients.",
    parameters: { nu: NUMBERS, activities: NUMBERS },
    returns: NUMBER,
    symbol: "Q",
    formula: tex`\prod_i a_i^{\nu_i}`,
    run: ({ nu, activities }) => reactionQuotient(nu, activities),
  }),
  declareFunction({
    name: "reactionGibbsEnergy",
    summary: "Gibbs energy of reaction away from the standard state.",
    parameters: { dG0: MOLAR_ENERGY, T: KELVIN, Q: NUMBER },
    returns: MOLAR_ENERGY,
    formula: tex`\Delta G^\circ + RT \ln Q`,
    run: (reaction, mode) => reactionGibbsEnergy({ ...reaction, ...withGasConstant(mode) }),
  }),
  declareFunction({
    name: "reactionDirection",
    summary: "The way a reaction runs, from Q and K.",
    parameters: { Q: NUMBER, K: NUMBER },
    returns: oneOfTexts("forward", "backward", "equilibrium"),
    run: reactionDirection,
  }),
  declareFunction({
    name: "idealGasMixtureGibbs",
    summary: "Total Gibbs energy of an ideal-gas mixture, from each species' standard Gibbs energy at T and 1 bar.",
    parameters: { n: listOf(quantity("mol")), g0: listOf(MOLAR_ENERGY), T: KELVIN, P: PASCAL },
    returns: quantity("J"),
    formula: tex`\sum_i n_i \left(g_i^\circ + RT \ln\frac{y_i P}{P^\circ}\right)`,
    run: (gas, mode) => idealGasMixtureGibbs({ ...gas, ...withGasConstant(mode) }),
  }),
];
