import { fromSI, parseUnit, roundToDigits, toSI } from "../../units/index.ts";
import type { Iteration } from "../functions/declaration.ts";
import { unlessItFails } from "../graph/evaluation.ts";

/** A few rounds of an iteration as a hand solution would go. Values are in the iteration's own units. */
export interface Trials {
  unknown: { symbol: string; unit: string };
  test: { symbol: string; unit: string };
  rows: { trial: number; result: number }[];
}

const TRIAL_DIGITS = 4;
const RESULT_DIGITS = 5;

/** Two round guesses on either side of the root, one linear interpolation between them, and the root. */
export function trialsOf({ unknown, test }: Omit<Iteration, "equation">): Trials {
  const [unknownUnit, testUnit] = [parseUnit(unknown.unit), parseUnit(test.unit)];
  const rowAt = (trial: number): Trials["rows"] => {
    const result = unlessItFails(() => fromSI(test.at(toSI(trial, unknownUnit)), testUnit));
    return result !== null && Number.isFinite(result) ? [{ trial, result }] : [];
  };
  const root = fromSI(unknown.value, unknownUnit);
  const spacing = 10 ** Math.floor(Math.log10(Math.abs(root) || 1) - 1);
  const below = Math.floor(root / spacing) * spacing;
  const guesses = [below, below + spacing].flatMap((guess) => rowAt(roundToDigits(guess, TRIAL_DIGITS)));
  const last = rowAt(root);

  const rows = [...guesses];
  if (guesses.length === 2 && last.length === 1) {
    const [a, b] = guesses;
    const between = a.trial + ((last[0].result - a.result) * (b.trial - a.trial)) / (b.result - a.result);
    if (between > a.trial && between < b.trial) rows.push(...rowAt(roundToDigits(between, TRIAL_DIGITS)));
  }
  const largest = Math.max(...rows.map(({ result }) => Math.abs(result)));
  // A residual of 1e-16 at the root is zero.
  const tidied = [...rows, ...last].map(({ trial, result }) => ({
    trial: roundToDigits(trial, RESULT_DIGITS),
    result: Math.abs(result) < 1e-7 * largest ? 0 : roundToDigits(result, RESULT_DIGITS),
  }));
  return {
    unknown,
    test,
    rows: tidied.filter(({ trial }, i) => tidied.findLastIndex((row) => row.trial === trial) === i),
  };
}
