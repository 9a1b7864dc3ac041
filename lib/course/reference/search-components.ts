import { COMPONENTS, componentSynonyms, type Component } from "../../thermo/index.ts";
import { matchesWords } from "../word-search.ts";

const PREFIX = /^(?:[\d,]+|[nomp]|cis|trans|tert)-/;

/** The built-in substances that match by name, synonym, formula or CAS number, in alphabetical order. */
export function searchComponents(query: string): Component[] {
  return COMPONENTS.filter(({ id, name, formula, cas }) =>
    matchesWords([id, name, formula, cas, ...componentSynonyms(id)].join(" "), query),
  ).sort((a, b) => filingName(a).localeCompare(filingName(b), "en"));
}

/** As handbooks have it, n-hexane goes under H and 1-butanol under B. */
function filingName({ name }: Component): string {
  return name.replace(PREFIX, "");
}

/** With the capital on the word, not on its prefix: "n-Hexane". */
export function substanceTitle(component: Component): string {
  const word = filingName(component);
  return component.name.slice(0, -word.length) + word[0].toUpperCase() + word.slice(1);
}
