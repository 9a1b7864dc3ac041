import { powerToText } from "../notation/superscripts.ts";
import type { Interpretation } from "./interpretations.ts";

export interface PoweredSymbol {
  symbol: string;
  power: number;
}

export interface UnitStyle {
  times: string;
  raise: (symbol: string, power: string) => string;
}

const TEX_CHARACTERS: Readonly<Record<string, string>> = {
  "°": "{}^{\\circ}",
  "%": "\\%",
  "‰": "{{}^{0}\\!/_{00}}",
  "₂": "_{2}",
  μ: "\\mu ",
  Å: "\\mathring{A}",
};

const TEXT: UnitStyle = { times: "·", raise: (symbol, power) => symbol + powerToText(power) };
const TEX: UnitStyle = { times: "\\,", raise: (symbol, power) => `${symbol}^{${power}}` };

/** Writes a product of powers with at most one slash: J/(mol K). Empty for no symbols. */
export function layOutUnit(symbols: readonly PoweredSymbol[], style: UnitStyle): string {
  const write = ({ symbol, power }: PoweredSymbol): string => {
    const size = Number(Math.abs(power).toFixed(4));
    return size === 1 ? symbol : style.raise(symbol, String(size));
  };
  const above = symbols.filter(({ power }) => power > 0).map(write);
  const below = symbols.filter(({ power }) => power < 0).map(write);
  if (below.length === 0) return above.join(style.times);
  return `${above.join(style.times) || "1"}/${below.length === 1 ? below[0] : `(${below.join(style.times)})`}`;
}

function layOut({ factors, isGauge }: Interpretation, style: UnitStyle): string {
  const symbols = factors.map(({ unit, power }) => ({ symbol: unit.symbol, power }));
  // After a number, "0.004 1/K" reads as two numbers.
  const isReciprocal = symbols.every(({ power }) => power < 0);
  const written = isReciprocal
    ? symbols.map(({ symbol, power }) => style.raise(symbol, String(power))).join(style.times)
    : layOutUnit(symbols, style);
  if (!isGauge) return written;
  return written === "psi" || written === "bar" ? `${written}g` : `${written}(g)`;
}

// Interpretations are cached and shared, so each is laid out once.
const printed = new WeakMap<Interpretation, { text: string; tex: string }>();

function print(interpretation: Interpretation): { text: string; tex: string } {
  const known = printed.get(interpretation);
  if (known) return known;
  const symbols = layOut(interpretation, TEX).replace(/[°%‰₂μÅ]/g, (character) => TEX_CHARACTERS[character]);
  const forms = { text: layOut(interpretation, TEXT), tex: symbols && `\\mathrm{${symbols}}` };
  printed.set(interpretation, forms);
  return forms;
}

export function interpretationToText(interpretation: Interpretation): string {
  return print(interpretation).text;
}

/** Built from the catalog's symbols alone, so nothing typed reaches TeX. */
export function interpretationToTex(interpretation: Interpretation): string {
  return print(interpretation).tex;
}
