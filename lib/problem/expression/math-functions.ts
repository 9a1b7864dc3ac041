import { describeDimension, isDimensionless, raiseDimension } from "../../units/index.ts";
import { freeIn, requireArgumentCount, requireKind, requireNumbers, sharedType, type Compiled } from "./compiled.ts";
import { ExpressionError } from "./errors.ts";
import { leavesOf, mapLeaves, zipLeaves, type EvaluationMode } from "./runtime.ts";
import { describeType, inLists, leafOf, listDepthOf, numberType, withoutDisplay } from "./type-rules.ts";
import { BOOLEAN, NUMBER, type NumberType, type Type, type Value } from "./types.ts";

type MathFunction = (name: string, args: Compiled[]) => Compiled;
type LeafRule = (leaf: NumberType, name: string) => Type;

const MAX_SEQUENCE_LENGTH = 500;

const sameLeaf: LeafRule = withoutDisplay;
const pureLeaf: LeafRule = ({ dimension }, name) => {
  if (isDimensionless(dimension)) return NUMBER;
  throw new ExpressionError(`takes ${name} of ${describeDimension(dimension)}; divide it by a unit such as '1 bar'`);
};

/** A function of one number, which a list gets item by item. */
function eachItem(rule: LeafRule, apply: (x: number, mode: EvaluationMode) => number): MathFunction {
  return (name, args) => {
    requireArgumentCount(name, args.length, ["x"]);
    const [{ type, free, run }] = args;
    return {
      type: inLists(rule(requireNumbers(args[0], name), name), listDepthOf(type)),
      free,
      run: (runtime) =>
        mapLeaves(run(runtime), (x) => {
          runtime.spend(1);
          return apply(x as number, runtime.mode);
        }),
    };
  };
}

/** Folds the items of one list, or several arguments. A list of lists folds to a list. */
function fold(rule: LeafRule, combine: (a: number, b: number) => number): MathFunction {
  return (name, args) => {
    if (args.length === 0) requireArgumentCount(name, 0, ["list"]);
    const [first] = args;
    for (const arg of args) requireNumbers(arg, name);
    const leaf = sharedType(args, (a, b) => `takes ${name} of ${a} and ${b}`, { byItem: true }) as NumberType;
    const isOneList = args.length === 1 && first.type.kind === "list";
    const depth = Math.max(...args.map((arg) => listDepthOf(arg.type))) - (isOneList ? 1 : 0);
    return {
      type: inLists(rule(leaf, name), depth),
      free: freeIn(...args),
      run: (runtime) => {
        const items = isOneList ? (first.run(runtime) as readonly Value[]) : args.map(({ run }) => run(runtime));
        runtime.spend(items.length);
        return items.reduce((a, b) => zipLeaves(a, b, runtime, combine as (a: Value, b: Value) => Value));
      },
    };
  };
}

/** A function of a whole list whose items are of one kind, or of any. */
function ofList<Item>(kind: Type["kind"] | "any", result: Type, apply: (items: Item[]) => Value): MathFunction {
  return (name, args) => {
    requireArgumentCount(name, args.length, ["list"]);
    const [list] = args;
    const { item } = requireKind(list, "list", `${name} needs a list`);
    if (kind !== "any" && leafOf(item).kind !== kind) {
      throw new ExpressionError(`${name} cannot use ${describeType(list.type)}`);
    }
    return {
      type: result,
      free: list.free,
      run: (runtime) => {
        const value = list.run(runtime);
        const items = (kind === "any" ? value : leavesOf(value)) as Item[];
        runtime.spend(items.length);
        return apply(items);
      },
    };
  };
}

/** `sequence(from, to, count)`: evenly spaced values, both ends included. */
const sequence: MathFunction = (name, args) => {
  requireArgumentCount(name, args.length, ["from", "to", "count"]);
  const [from, to, { constant: count = NaN }] = args;
  if (!Number.isInteger(count) || count < 2 || count > MAX_SEQUENCE_LENGTH) {
    throw new ExpressionError(`the count of a sequence must be a fixed whole number from 2 to ${MAX_SEQUENCE_LENGTH}`);
  }
  for (const end of [from, to]) requireKind(end, "number", "a sequence runs between two numbers");
  const item = sharedType([from, to], (a, b) => `has a sequence from ${a} to ${b}`);
  return {
    type: inLists(item, 1),
    free: freeIn(from, to),
    run: (runtime) => {
      const [first, last] = [from.run(runtime) as number, to.run(runtime) as number];
      runtime.spend(count);
      return Array.from({ length: count }, (_, i) => first + ((last - first) * i) / (count - 1));
    },
  };
};

export const MATH_FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map(
  Object.entries({
    exp: eachItem(pureLeaf, (x, { wrongBase }) => (wrongBase === "10 for e" ? 10 ** x : Math.exp(x))),
    ln: eachItem(pureLeaf, (x, { wrongBase }) => (wrongBase === "10 for e" ? Math.log10(x) : Math.log(x))),
    log10: eachItem(pureLeaf, (x, { wrongBase }) => (wrongBase === "e for 10" ? Math.log(x) : Math.log10(x))),
    sqrt: eachItem(({ dimension }) => numberType(raiseDimension(dimension, 0.5)), Math.sqrt),
    abs: eachItem(sameLeaf, Math.abs),
    round: eachItem(pureLeaf, Math.round),
    min: fold(sameLeaf, Math.min),
    max: fold(sameLeaf, Math.max),
    sum: fold(sameLeaf, (a, b) => a + b),
    product: fold(pureLeaf, (a, b) => a * b),
    count: ofList("any", NUMBER, (items) => items.length),
    any: ofList<boolean>("boolean", BOOLEAN, (items) => items.includes(true)),
    all: ofList<boolean>("boolean", BOOLEAN, (items) => !items.includes(false)),
    indexOfMin: ofList<number>("number", NUMBER, (items) => 1 + items.indexOf(items.reduce((a, b) => Math.min(a, b)))),
    indexOfMax: ofList<number>("number", NUMBER, (items) => 1 + items.indexOf(items.reduce((a, b) => Math.max(a, b)))),
    sequence,
  }),
);
