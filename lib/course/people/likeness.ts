import { wordsOf } from "../word-search.ts";

// Guesses that two records are one person. They rest on what someone typed, so only an instructor may act on them.

export interface Traits {
  name: string | null;
  email: string | null;
  login: string | null;
}

export type Likeness = "email" | "username" | "name";

export interface LikelyPair<Listed, Known> {
  listed: Listed;
  known: Known;
  likeness: Likeness;
}

const KEYS: [Likeness, (traits: Traits) => string | undefined][] = [
  ["email", ({ email }) => email ?? undefined],
  ["username", ({ login, email }) => (login ?? email)?.split("@")[0].toLowerCase()],
  ["name", ({ name }) => (name === null ? undefined : wordsOf(name).sort().join(" "))],
];

/** Pairs those who alone share an address, else a username, else a name. Nobody is in two pairs. */
export function likelyPairs<Listed extends Traits, Known extends Traits>(
  allListed: Listed[],
  allKnown: Known[],
): LikelyPair<Listed, Known>[] {
  const pairs: LikelyPair<Listed, Known>[] = [];
  if (allKnown.length === 0) return pairs;
  const [unpairedListed, unpairedKnown] = [new Set(allListed), new Set(allKnown)];
  for (const [likeness, keyOf] of KEYS) {
    const knownByKey = groupBy(unpairedKnown, keyOf);
    for (const [key, [listed, ...rivals]] of groupBy(unpairedListed, keyOf)) {
      const [known, ...namesakes] = knownByKey.get(key) ?? [];
      if (!known || rivals.length > 0 || namesakes.length > 0) continue;
      pairs.push({ listed, known, likeness });
      unpairedListed.delete(listed);
      unpairedKnown.delete(known);
    }
  }
  return pairs;
}

/** Leaves out the items without a key. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string | undefined): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!key) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
