import { isDimensionless, sameDimension, TEMPERATURE } from "../../units/index.ts";
import { missOf, type Entry } from "../answers/entries.ts";
import { byHand } from "../draw/by-hand.ts";
import { mapLeaves, type Run } from "../expression/runtime.ts";
import { isAbsoluteTemperature, numberLeafOf } from "../expression/type-rules.ts";
import { unlessItFails, type Evaluation } from "../graph/evaluation.ts";
import { isFunctionOfVariable, type GraphNode } from "../graph/graph.ts";
import { fromShownUnit, inShownUnit } from "../graph/shown-units.ts";
import type { Target, Tolerance } from "../template/parts.ts";
import { wrongBasesFor } from "./wrong-bases.ts";

type Numbers = readonly number[];

/** A wrong answer, and the work that it should have come from. */
interface Suspect {
  typed: Numbers;
  expected: Numbers;
  target: Target;
  work: Evaluation;
  outcomeIn(evaluation: Evaluation): Numbers[];
}

interface BuiltInMistake {
  id: string;
  say: string;
  /** The answers that it would lead to. */
  answers(suspect: Suspect): Numbers[];
}

const ICE_POINT = 273.15;
const LARGEST_POWER_OF_TEN = 9;
// A diagnosis needs a closer fit than a mark does, so that a stray number seldom gets one.
const FIT = 0.01;
const TEMPERATURE_FIT = 0.5;
const ROUNDING_FIT: Tolerance = { relative: 0.001, absolute: 0 };
const CLOSE_IN_TOLERANCES = 3;
const CLOSE: Tolerance = { relative: 0.05, absolute: 0 };
const MOST_THAT_ROUNDING_DOES: Tolerance = { relative: 0.25, absolute: 0 };

const MISTAKES: readonly BuiltInMistake[] = [
  {
    id: "celsius-as-kelvin",
    say: "It looks as if °C and kelvin were mixed up. Thermodynamic formulas need absolute temperature; check each temperature, and the unit that is asked for.",
    answers: (suspect) => [...celsiusAnswers(suspect), ...celsiusWork(suspect)],
  },
  {
    id: "log10-for-ln",
    say: String.raw`It looks as if the base of a logarithm was mixed up. $\ln$ is undone by $e^x$, and $\log_{10}$ by $10^x$.`,
    answers: ({ target, work, outcomeIn }) =>
      wrongBasesFor(target.node).flatMap((wrongBase) => outcomeIn(work.varyOnce(wrongBase, () => ({ wrongBase })))),
  },
  {
    id: "lost-sign",
    say: "A sign seems to have been lost on the way. Go through your signs, and ask which one makes physical sense.",
    answers: ({ expected }) => [expected.map((value) => -value)],
  },
  {
    id: "power-of-ten",
    say: "This seems to be off by a power of ten. Check your unit conversions and prefixes, and the unit that is asked for.",
    answers: ({ typed, expected }) => {
      const power = Math.round(Math.log10(Math.abs(typed[0] / expected[0])));
      return power !== 0 && Math.abs(power) <= LARGEST_POWER_OF_TEN
        ? [expected.map((value) => value * 10 ** power)]
        : [];
    },
  },
  {
    id: "reciprocal",
    say: "A ratio seems to be upside down, or the sign of an exponent lost. Check what belongs in the numerator.",
    answers: ({ expected }) => [expected.map((value) => 1 / value)],
  },
  {
    id: "one-minus-x",
    say: "Check which component or phase is asked about: you may have worked out the fraction of another.",
    answers: ({ expected, target: { type } }) => {
      const fractions = expected.map((value) => fromShownUnit(value, type));
      const areFractions = isDimensionless(type.dimension) && fractions.every((value) => value > 0 && value < 1);
      return areFractions ? [fractions.map((value) => inShownUnit(1 - value, type))] : [];
    },
  },
];

export const ROUNDED_EARLY = {
  id: "rounded-early",
  say: "Close, but not close enough. You may have rounded too early: keep at least four significant figures in every step.",
};

export const BUILT_IN_MISTAKES: readonly { id: string; say: string }[] = [...MISTAKES, ROUNDED_EARLY];

/** The built-in mistake that fits a wrong answer best, if any fits. */
export function builtInMistake(
  typed: Numbers,
  entry: Entry,
  target: Target,
  work: Evaluation,
): { id: string; say: string } | undefined {
  const outcomeIn = (evaluation: Evaluation): Numbers[] => {
    const outcome = unlessItFails(() => entry.outcomeIn(evaluation));
    return outcome === null || typeof outcome === "string" ? [] : [outcome];
  };
  const [expected] = outcomeIn(work);
  if (!expected) return undefined;
  const suspect = { typed, expected, target, work, outcomeIn };
  const fit = isAbsoluteTemperature(target.type)
    ? { relative: 0, absolute: TEMPERATURE_FIT }
    : { relative: FIT, absolute: 0 };

  let best: { mistake: BuiltInMistake; miss: number } | undefined;
  for (const mistake of MISTAKES) {
    for (const answer of mistake.answers(suspect)) {
      const miss = missOf(typed, answer, fit);
      // One that lands right beside the key explains no more than rounding does.
      if (miss <= 1 && miss < (best?.miss ?? Infinity) && missOf(answer, expected, fit) > CLOSE_IN_TOLERANCES)
        best = { mistake, miss };
    }
  }
  return best?.mistake ?? (isRoundedEarly(suspect) ? ROUNDED_EARLY : undefined);
}

/** The answer itself given on the wrong scale. */
function celsiusAnswers({ expected, target: { type } }: Suspect): Numbers[] {
  if (!sameDimension(type.dimension, TEMPERATURE)) return [];
  return [-ICE_POINT, ICE_POINT].map((shift) => expected.map((value) => value + shift));
}

/** The °C figure of each given temperature, and then of all of them, used as if it were in kelvin. */
function celsiusWork({ target, work, outcomeIn }: Suspect): Numbers[] {
  const inCelsius = (node: GraphNode): [GraphNode, Run] => [
    node,
    () => mapLeaves(work.get(node), (T) => (T as number) - ICE_POINT),
  ];
  const temperatures = [...target.node.ancestors].filter((node) => {
    const type = numberLeafOf(node.type);
    return node.role === "given" && type !== null && isAbsoluteTemperature(type);
  });
  const shownInCelsius = temperatures.filter(
    ({ type }) => inShownUnit(ICE_POINT, numberLeafOf(type) ?? target.type) === 0,
  );
  const groups = [
    ...temperatures.map((node) => [node]),
    ...[shownInCelsius, temperatures].filter((group) => group.length > 1),
  ];
  return groups.flatMap((group) => {
    const name = `celsius ${group.map((node) => node.name).join()}`;
    return outcomeIn(work.varyOnce(name, () => ({ replace: new Map(group.map(inCelsius)) })));
  });
}

/** Either near the tolerance, or just what rounding the steps to two or three figures gives. */
function isRoundedEarly({ typed, expected, target, work, outcomeIn }: Suspect): boolean {
  if (missOf(typed, expected, CLOSE) <= 1 && missOf(typed, expected, target.tolerance) <= CLOSE_IN_TOLERANCES)
    return true;
  if (missOf(typed, expected, MOST_THAT_ROUNDING_DOES) > 1) return false;
  const steps = [...target.node.ancestors].filter((node) => node.role === "step" && !isFunctionOfVariable(node));
  const roundings = [2, 3].flatMap((digits) => [
    byHand(work, digits),
    byHand(work, digits, (node) => node !== target.node),
    ...steps.map((step) => byHand(work, digits, (node) => node === step)),
  ]);
  return roundings.flatMap(outcomeIn).some((answer) => missOf(typed, answer, ROUNDING_FIT) <= 1);
}
