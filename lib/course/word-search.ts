// Shared with the forms, so this file imports nothing.

export const MAX_QUERY_LENGTH = 200;

/** Whether each word of the query begins some word of the text, whatever their case, accents and punctuation. */
export function matchesWords(text: string, query: string): boolean {
  const words = wordsOf(text);
  return wordsOf(query.slice(0, MAX_QUERY_LENGTH)).every((sought) => words.some((word) => word.startsWith(sought)));
}

export function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}
