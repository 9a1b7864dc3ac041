import { describeDimension } from "../dimension-names.ts";
import { isDimensionless } from "../dimension.ts";
import { chooseInterpretation } from "../spelling/choose.ts";
import { interpretUnit, type Interpretation } from "../spelling/interpretations.ts";
import { interpretationToText } from "../spelling/print.ts";
import { noneIfNotUnit } from "../unit-error.ts";
import { Unreadable } from "./answer.ts";

const BARE_DEGREES = /^(?:°|deg(?:ree)?s?)$/i;
const PHASE_OR_STREAM = /^[LlgFR]$/;
const UNIT_IN_LABEL = [/\((.+)\)$/, /^[^/]+\/(.+)$/, / in (.+)$/, /, ?(.+)$/];

/** The meaning of a typed unit that has the asked dimension. */
export function readTypedUnit(text: string, asked: Interpretation): Interpretation {
  if (BARE_DEGREES.test(text) && /^°.$/.test(interpretationToText(asked))) return asked;
  const interpretations = interpretUnit(text);
  const typed = chooseInterpretation(interpretations, asked.dimension);
  if (typed) return typed;

  const wanted = isDimensionless(asked.dimension)
    ? "a pure number. Leave out the unit."
    : `${describeDimension(asked.dimension)}. Use a unit such as ${interpretationToText(asked)}.`;
  const given = describeDimension(interpretations[0].dimension);
  throw new Unreadable(`The unit “${text}” gives ${given}, but this part asks for ${wanted}`);
}

/** The unit in a label such as "P (kPa)" or "T/K", if it has the asked dimension. */
export function unitInLabel(label: string, asked: Interpretation): Interpretation | undefined {
  for (const pattern of UNIT_IN_LABEL) {
    const text = pattern.exec(label)?.[1].trim();
    // The 1 of "x(1)" numbers a component.
    if (!text || !/[\p{L}%]/u.test(text)) continue;
    const interpretations = noneIfNotUnit(() => interpretUnit(text));
    const unit = chooseInterpretation(interpretations, asked.dimension);
    if (unit && PHASE_OR_STREAM.test(text) && !isSameUnit(unit, asked)) {
      throw new Unreadable(`The “${text}” in “${label}” may or may not be a unit. Put the unit after the number.`);
    }
    if (unit) return unit;
  }
  return undefined;
}

export function isSameUnit(a: Interpretation, b: Interpretation): boolean {
  return a.scale === b.scale && a.offset === b.offset;
}
