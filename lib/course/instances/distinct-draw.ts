import { drawInstance, solve, type Instance, type Template } from "../../problem/index.ts";
import { database, type Prisma } from "../../server/database.ts";
import { restoreStored } from "./stored-instance.ts";

export const MAX_DISTINCT_DRAWS = 100;

const NUMBER = /\d+\.\d+(?:e[-+]?\d+)?/g;
const COMPARED_DIGITS = 6;

interface Distinction {
  apartFrom: Prisma.InstanceWhereInput;
  /** The seed of each draw, from 0. */
  seedOf: (draw: number) => number;
  count?: number;
}

/**
 * `count` instances whose answers are neither each other's nor those of a stored instance in `apartFrom`, or fewer if
 * the template has no more. Answers are compared, not seeds, because many seeds lead to one variant.
 */
export async function drawApart(
  template: Template,
  { apartFrom, seedOf, count = 1 }: Distinction,
): Promise<Instance[]> {
  const stored = await database().instance.findMany({
    where: apartFrom,
    select: { versionId: true, seed: true, givens: true },
  });
  const taken = new Set((await Promise.all(stored.map(restoreStored))).map(answersOf));
  const distinct: Instance[] = [];
  for (let draw = 0; draw < MAX_DISTINCT_DRAWS && distinct.length < count; draw++) {
    const instance = drawInstance(template, seedOf(draw));
    const answers = answersOf(instance);
    if (!taken.has(answers)) distinct.push(instance);
    taken.add(answers);
  }
  return distinct;
}

/** Rounded, since stored givens may differ from drawn ones in their last bit. */
function answersOf(instance: Instance): string {
  return JSON.stringify(solve(instance)).replace(NUMBER, (text) =>
    String(Number(Number(text).toPrecision(COMPARED_DIGITS))),
  );
}
