import { isDimensionless, parseUnit, sameDimension } from "../../units/index.ts";
import type { Variant } from "../draw/instance.ts";
import { subexpressionsOf, type Expression } from "../expression/syntax.ts";
import { numberLeafOf } from "../expression/type-rules.ts";
import type { NumberType } from "../expression/types.ts";
import type { GraphNode } from "../graph/graph.ts";
import { inShownUnit } from "../graph/shown-units.ts";
import type { CompiledTemplate, Step } from "../template/compile-template.ts";
import type { Part, Target } from "../template/parts.ts";

// Energies and entropies are measured from an arbitrary zero, so either sign is possible.
const SIGNED_DIMENSIONS = ["J", "J/mol", "J/kg", "J/K", "J/(mol K)", "J/(kg K)", "W", "W/K"].map(
  (unit) => parseUnit(unit).dimension,
);
const SIGNED_NAME = /^(ln|log|[Dd]elta|Δ|d\p{Lu})/u;
const FRACTION_NAME = /^([xyzw]([\d_\p{Lu}].*|[a-z])?|[LV])$/u;
const FRACTION_WORDS = /fraction|frac\b|quality|conversion|efficiency|composition|recovery/i;
const ROUNDING = 1e-9;

export function isWithinBounds(value: number, { node, bounds = {} }: Step): boolean {
  const { min = -Infinity, max = Infinity } = bounds;
  const shown = inShownUnit(value, numberLeafOf(node.type) as NumberType);
  return shown >= min - ROUNDING && shown <= max + ROUNDING;
}

/**
 * Whether a wrong value (in SI) is one that a careful student could believe, and so may be carried forward.
 * The step's `bounds` decide; without them, its kind is inferred from its dimension, formula and name.
 */
export function isPossible(
  value: number,
  right: number,
  { node, type }: Target,
  part: Part,
  { template }: Variant,
): boolean {
  if (value === 0) return right === 0;
  const step = template.steps.get(node);
  if (step?.bounds) return isWithinBounds(value, step);
  if (value < 0) return right <= 0 || isSigned(node, template);
  return value <= 1 || right > 1 || right < 0 || !isDimensionless(type.dimension) || !isFraction(node, part, template);
}

function isSigned(node: GraphNode, template: CompiledTemplate): boolean {
  const type = numberLeafOf(node.type);
  if (!type) return false;
  if (type.difference || SIGNED_NAME.test(node.name)) return true;
  if (SIGNED_DIMENSIONS.some((dimension) => sameDimension(dimension, type.dimension))) return true;
  const isPressure = sameDimension(type.dimension, parseUnit("Pa").dimension);
  return !isPressure && node.formula !== undefined && hasSignedFactor(node.formula.expression, template);
}

/** A sum takes after its first term: Z = 1 + BP/RT is positive though B is not. */
function hasSignedFactor(expression: Expression, template: CompiledTemplate): boolean {
  switch (expression.kind) {
    case "negate":
      return true;
    case "call":
      return expression.name === "ln" || expression.name === "log10";
    case "name": {
      const node = template.nodeNamed.get(expression.name);
      return node !== undefined && isSigned(node, template);
    }
    case "arithmetic": {
      const { operator, left, right } = expression;
      if (operator === "^") return false;
      return hasSignedFactor(left, template) || (operator === "*" && hasSignedFactor(right, template));
    }
    default:
      return false;
  }
}

function isFraction(node: GraphNode, part: Part, template: CompiledTemplate): boolean {
  if (FRACTION_NAME.test(node.name) || FRACTION_WORDS.test(node.name)) return true;
  if (part.nodes.length === 1 && FRACTION_WORDS.test(template.spec.parts[part.id].ask)) return true;
  const formulas = template.nodes.flatMap(({ formula }) => (formula ? subexpressionsOf(formula.expression) : []));
  return formulas.some((expression) => isComplementOf(expression, node.name));
}

function isComplementOf(expression: Expression, name: string): boolean {
  if (expression.kind !== "arithmetic" || expression.operator !== "-") return false;
  const { left, right } = expression;
  return left.kind === "number" && left.value === 1 && right.kind === "name" && right.name === name;
}
