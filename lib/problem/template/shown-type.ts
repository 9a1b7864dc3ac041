import { describeDimension, parseUnit, sameDimension, siUnitOf } from "../../units/index.ts";
import { isPlainZero, type Compiled } from "../expression/compiled.ts";
import { describeType, inLists, listDepthOf, numberLeafOf } from "../expression/type-rules.ts";
import type { NumberType, Type } from "../expression/types.ts";
import { atPlace, TemplateFault, type Place } from "./template-error.ts";

export type ShownAs = Pick<NumberType, "unit" | "difference" | "digits" | "decimals" | "computedDigits">;

export function shownNumberType(place: Place, shownAs: ShownAs): NumberType {
  const { unit = "1", difference, digits, decimals, computedDigits } = shownAs;
  const { dimension } = atPlace([...place, "unit"], () => parseUnit(unit));
  return { kind: "number", dimension, unit, difference, digits, decimals, computedDigits };
}

/** The type of a formula's value with the author's unit on it, which must be of the formula's dimension. */
export function shownTypeOf(place: Place, formula: Compiled, shownAs: ShownAs): Type {
  const computed = numberLeafOf(formula.type);
  if (!computed) {
    if (shownAs.unit === undefined) return formula.type;
    throw new TemplateFault([...place, "unit"], `cannot apply: the formula gives ${describeType(formula.type)}`);
  }
  const shown = shownNumberType(place, shownAs);
  if (sameDimension(shown.dimension, computed.dimension) || isPlainZero(formula)) {
    return inLists(shown, listDepthOf(formula.type));
  }
  const gives = `the formula gives ${describeDimension(computed.dimension)}`;
  if (shownAs.unit === undefined) {
    throw new TemplateFault(
      place,
      `${gives}, but with no unit it must be dimensionless; add unit: ${siUnitOf(computed.dimension)}`,
    );
  }
  throw new TemplateFault(
    [...place, "unit"],
    `${gives}, but ${shownAs.unit} has the dimension of ${describeDimension(shown.dimension)}`,
  );
}
