/** Applies a guard to several values, each under its own name: `requireEach(requirePositive, { T, P })`. */
export function requireEach(
  guard: (value: number, name: string) => void,
  values: Readonly<Record<string, number>>,
): void {
  for (const name in values) guard(values[name], name);
}
