const collator = new Intl.Collator("en", { sensitivity: "base", numeric: true });

/** The order of every list of people or sections. */
export function byName(a: { name: string }, b: { name: string }): number {
  return collator.compare(a.name, b.name);
}
