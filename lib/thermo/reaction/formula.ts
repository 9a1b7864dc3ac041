import { ThermoError } from "../errors.ts";

/** Atoms of each element in a molecule. */
export type ElementCounts = Readonly<Record<string, number>>;

const MAX_FORMULA_LENGTH = 100;
const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]" };
const TOKEN = /([([])|([A-Z][a-z]?|[)\]])(\d+(?:\.\d+)?)?/gy;

/** Reads "C2H5OH", "(CH3)2CO" or "CH1.8O0.5". Symbols are not checked, so invented elements (A2B) work too. */
export function parseFormula(formula: string): ElementCounts {
  if (typeof formula !== "string" || formula.length > MAX_FORMULA_LENGTH) {
    throw new ThermoError("invalid-input", `A formula must be text of at most ${MAX_FORMULA_LENGTH} characters.`);
  }
  const refusal = (cause: string): ThermoError =>
    new ThermoError("invalid-input", `"${formula}" is not a formula: ${cause}.`);
  const text = formula.normalize("NFKC").trim();
  const enclosing: { counts: Record<string, number>; closing: string }[] = [];
  let counts: Record<string, number> = {};
  let read = 0;
  for (const [token, opening, symbol, subscript = "1"] of text.matchAll(TOKEN)) {
    read += token.length;
    if (Number(subscript) === 0) throw refusal("it has a count of 0, perhaps for the letter O");
    if (opening) {
      enclosing.push({ counts, closing: CLOSING[opening] });
      counts = {};
    } else if (/[A-Z]/.test(symbol)) {
      addAtoms(counts, { [symbol]: 1 }, Number(subscript));
    } else {
      const outer = enclosing.pop();
      if (outer?.closing !== symbol) throw refusal("its brackets do not match");
      addAtoms(outer.counts, counts, Number(subscript));
      counts = outer.counts;
    }
  }
  if (read < text.length) throw refusal(`an element's symbol should begin at "${text.slice(read)}"`);
  if (enclosing.length > 0) throw refusal("its brackets do not match");
  if (Object.keys(counts).length === 0) throw refusal("it names no element");
  return counts;
}

function addAtoms(counts: Record<string, number>, group: ElementCounts, times: number): void {
  for (const [element, atoms] of Object.entries(group)) counts[element] = (counts[element] ?? 0) + atoms * times;
}
