import { sameDimension, type Dimension } from "../dimension.ts";
import { UnitError } from "../unit-error.ts";
import type { Interpretation } from "./interpretations.ts";
import { interpretationToText } from "./print.ts";

/** The least strained interpretation with this dimension, if any. Throws if two of different size are equally good. */
export function chooseInterpretation(
  interpretations: readonly Interpretation[],
  dimension: Dimension,
): Interpretation | undefined {
  const [best, ...others] = interpretations.filter((candidate) => sameDimension(candidate.dimension, dimension));
  const rival = others.find(({ strain, scale }) => strain === best.strain && Math.abs(scale / best.scale - 1) > 1e-9);
  if (rival === undefined) return best;
  const [first, second] = [best, rival].map(interpretationToText);
  throw new UnitError(`The unit could be ${first} or ${second}. Write the one you mean, with its capitals.`);
}
