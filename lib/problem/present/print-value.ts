import type { Component } from "../../thermo/index.ts";
import { numberToTex, numberToText, parseUnit, roundToDigits, unitToTex, unitToText } from "../../units/index.ts";
import { isList, leavesOf } from "../expression/runtime.ts";
import { inLists, leafOf, listDepthOf, numberLeafOf } from "../expression/type-rules.ts";
import type { NumberType, Type, Value } from "../expression/types.ts";
import { inShownUnit } from "../graph/shown-units.ts";

const NO_BREAK_SPACE = "\u00a0";
const MINUS_SIGN = "−";
const SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

/** A value for running text: "40 °C", "benzene and toluene", "0.30, 0.50 and 0.20". */
export function valueToText(value: Value, type: Type): string {
  if (isList(value)) {
    const items = value.map((item) => valueToText(item, leafOf(type)));
    return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
  }
  if (type.kind === "component") return nameOf(value);
  if (type.kind === "boolean") return value ? "yes" : "no";
  if (type.kind !== "number") return String(value);
  return [figuresOf(value as number, type, numberInText), unitToText(parseUnit(type.unit ?? "1"))]
    .filter(Boolean)
    .join(NO_BREAK_SPACE);
}

export function numberInText(value: number, digits?: number): string {
  return numberToText(value, digits).replace("-", MINUS_SIGN);
}

/** A value inside a formula. A text is taken to be TeX. */
export function valueToTex(value: Value, type: Type): string {
  const leaf = leafOf(type);
  const figures = (item: Value): string => {
    if (isList(item)) return String.raw`\left(${item.map(figures).join(String.raw`,\allowbreak\ `)}\right)`;
    if (leaf.kind === "number") return figuresOf(item as number, leaf, numberToTex);
    return leaf.kind === "text" ? String(item) : texText(valueToText(item, leaf));
  };
  const unit = leaf.kind === "number" ? unitToTex(parseUnit(leaf.unit ?? "1")) : "";
  return figures(value) + (unit && String.raw`\ ${unit}`);
}

/** The number alone, to the figures that its type asks for. */
export function figuresOf(value: number, type: NumberType, print: (value: number, digits?: number) => string): string {
  const shown = inShownUnit(value, type);
  if (type.decimals === undefined) return print(withoutOffsetNoise(shown, type), type.digits);
  const figures = Math.abs(shown).toFixed(type.decimals).replace(".", "").replace(/^0+/, "").length;
  return figures === 0 ? print(0) : print(shown, figures);
}

/** 273.15 K comes back as 0 °C, not 6×10⁻¹⁴. */
function withoutOffsetNoise(shown: number, { unit = "1" }: NumberType): number {
  return parseUnit(unit).offset === 0 ? shown : Number(shown.toFixed(9));
}

/** A computed value is cut to its figures, but one that is exact in fewer gets no false zeros. */
export function typeToPrint(value: Value, type: Type): Type {
  const leaf = numberLeafOf(type);
  const digits = leaf?.computedDigits;
  if (!leaf || digits === undefined) return type;
  const isExact = (item: Value): boolean => {
    const shown = withoutOffsetNoise(inShownUnit(item as number, leaf), leaf);
    return Math.abs(roundToDigits(shown, digits) - shown) <= 1e-13 * Math.abs(shown);
  };
  return leavesOf(value).every(isExact) ? type : inLists({ ...leaf, digits }, listDepthOf(type));
}

/** For a terminal, where what is printed gets copied into a calculator. */
export function withPlainSigns(text: string): string {
  return text.replaceAll(NO_BREAK_SPACE, " ").replaceAll(MINUS_SIGN, "-");
}

export function texText(words: string): string {
  return String.raw`\text{${words.replace(/[\\{}$&#^_%~]/g, " ")}}`;
}

export function formulaToText(formula: string): string {
  return formula.replace(/\d/g, (digit) => SUBSCRIPT_DIGITS[Number(digit)]);
}

export function formulaToTex(formula: string): string {
  return String.raw`\mathrm{${formula.replace(/\d+/g, "_{$&}")}}`;
}

/** "Benzene", but "n-Hexane" and "1-Propanol". */
export function capitalized(name: string): string {
  return name.replace(
    /^((?:[\d,]+-|[nomp]-)?)(\p{Ll})/u,
    (_, prefix: string, letter: string) => prefix + letter.toUpperCase(),
  );
}

function nameOf(component: Value): string {
  return (component as unknown as Component).name;
}
