import { distance } from "fastest-levenshtein";
import { ThermoError } from "../errors.ts";
import type { Component } from "./component.ts";
import records from "./components.json" with { type: "json" };
import synonyms from "./synonyms.json" with { type: "json" };

/** The built-in substances. Sources and licences are in NOTICE.md. */
export const COMPONENTS: readonly Readonly<Component>[] = records;

const SYNONYMS: Readonly<Record<string, readonly string[] | undefined>> = synonyms;
const MAX_QUERY_LENGTH = 100;
const MAX_SUGGESTIONS = 3;

/** Other names by which `findComponent` knows a built-in substance. */
export function componentSynonyms(query: string): readonly string[] {
  return SYNONYMS[findComponent(query).id] ?? [];
}

/** Ignores case, spaces and punctuation, and reads subscripts as digits. */
function searchKey(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{P}−]/gu, "");
}

function indexComponents(): Map<string, Component[]> {
  const index = new Map<string, Component[]>();
  for (const component of COMPONENTS) {
    const { id, name, formula, cas } = component;
    const names = [id, name, formula, cas, ...(SYNONYMS[id] ?? [])].filter((text) => text !== null);
    for (const key of new Set(names.map(searchKey))) index.set(key, [...(index.get(key) ?? []), component]);
  }
  return index;
}

const INDEX = indexComponents();

function nearestIds(key: string): string[] {
  const nearby = [...INDEX]
    .map(([candidate, components]) => ({ edits: distance(key, candidate), components }))
    .filter(({ edits }) => edits <= Math.ceil(key.length / 4) && edits < key.length)
    .sort((a, b) => a.edits - b.edits)
    .flatMap(({ components }) => components.map(({ id }) => id));
  return [...new Set(nearby)].slice(0, MAX_SUGGESTIONS);
}

/**
 * A built-in substance by id, name, common synonym, formula or CAS number, in any case.
 * A formula that isomers share is refused.
 */
export function findComponent(query: string): Component {
  if (typeof query !== "string" || query.length > MAX_QUERY_LENGTH) {
    throw new ThermoError(
      "invalid-input",
      `A component's name must be text of at most ${MAX_QUERY_LENGTH} characters.`,
    );
  }
  const key = searchKey(query);
  const matches = INDEX.get(key) ?? [];
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const ids = matches.map(({ id }) => id).join(" or ");
    throw new ThermoError("unknown-component", `"${query}" could be ${ids}. Name the one you mean.`);
  }
  const nearest = nearestIds(key);
  const suggestion = nearest.length > 0 ? ` Did you mean ${nearest.join(" or ")}?` : "";
  throw new ThermoError("unknown-component", `There is no built-in component "${query}".${suggestion}`);
}
