/** One phrase for each labelled field that differs: `title from “A” to “B”`. */
export function describeChanges<Field extends string>(
  labels: Record<Field, string>,
  before: Record<NoInfer<Field>, string | null>,
  after: Record<NoInfer<Field>, string | null>,
): string[] {
  return (Object.keys(labels) as Field[])
    .filter((field) => before[field] !== after[field])
    .map((field) => `${labels[field]} from ${shown(before[field])} to ${shown(after[field])}`);
}

function shown(value: string | null): string {
  return value ? `“${value}”` : "none";
}
