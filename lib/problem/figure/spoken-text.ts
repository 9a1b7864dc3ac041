/** A short Markdown label as plain words, for where markup cannot go: "$x_1$" becomes "x1". */
export function spokenText(markdown: string): string {
  return markdown
    .replace(/\\(?:text|mathrm|ce|left|right)\b|\\[,;! ]/g, " ")
    .replace(/[$\\{}_^*`]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}
