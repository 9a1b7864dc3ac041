import { distance } from "fastest-levenshtein";

/** "; did you mean Psat?", or nothing when no known name is close. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const sorted = (text: string): string => [...text.toLowerCase()].sort().join("");
  // Swapped letters cost two edits but are the commonest slip.
  const gapTo = (name: string): number =>
    sorted(name) === sorted(typed) ? 0.5 : distance(name.toLowerCase(), typed.toLowerCase());
  const [closest] = [...known].map((name) => ({ name, gap: gapTo(name) })).sort((a, b) => a.gap - b.gap);
  return closest && closest.gap <= Math.max(1, typed.length / 3) ? `; did you mean ${closest.name}?` : "";
}
