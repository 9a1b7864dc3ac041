import { readFileSync } from "node:fs";

export const GAS_MIXTURE = {
  bankId: "test/gas-mixture",
  source: readFileSync(new URL("gas-mixture.yaml", import.meta.url), "utf8"),
};

/** Text of the template that a student must not be sent unasked. */
export const UNRELEASED_TEXT = [
  "Count every mole",
  "n * R * T",
  "Both gases press",
  "must be absolute",
  "nitrogen presses",
  "helium-only",
];

/** Solves the problem from the words of its statement. Pressures are in bar. */
export function solveGasMixture(statement: string) {
  const [, litres, helium, nitrogen, celsius] = (
    /tank of ([\d.]+).*?holds ([\d.]+).*? and ([\d.]+).*? at ([\d.]+)/s.exec(statement) ?? []
  ).map(Number);
  const barPerMole = (0.0831446261815324 * (celsius + 273.15)) / litres;
  const y1 = helium / (helium + nitrogen);
  const P = (helium + nitrogen) * barPerMole;
  const answers = { a: `${P}`, b: `${y1 * P}`, c: "2", d: "1; 2", e: `${y1}; ${1 - y1}`, f: "2 y1 y2" };
  return { P, p1: y1 * P, y1, answers };
}

/** The words of some HTML as a reader sees them: KaTeX's second copy, for screen readers, is left out. */
export function visibleText(html: string) {
  return html
    .replace(/<math.*?<\/math>/gs, "")
    .replace(/<[^>]*>/g, "")
    .replaceAll("&nbsp;", " ");
}
