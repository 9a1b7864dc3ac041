const CAPACITY = 1000;

/** Remembers results by text. Anyone can type new text, so the memory is emptied whenever it fills. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    const result = compute(text);
    if (results.size >= CAPACITY) results.clear();
    results.set(text, result);
    return result;
  };
}
