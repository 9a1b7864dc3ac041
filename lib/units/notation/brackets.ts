/** "(1.2 bar)" becomes "1.2 bar", while "(L atm)/(mol K)" stays as it is. */
export function withoutOuterBrackets(text: string): string {
  if (!text.startsWith("(")) return text;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "(") depth++;
    if (text[at] === ")" && --depth === 0) return at === text.length - 1 ? text.slice(1, -1).trim() : text;
  }
  return text;
}
