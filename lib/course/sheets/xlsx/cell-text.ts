import ssf from "ssf";
import { walkXml } from "./walk-xml.ts";

export interface CellTables {
  strings: string[];
  /** Number formats, by the index of a cell's style. */
  formats: (string | undefined)[];
}

export interface StoredCell {
  type: string;
  style: number;
  value: string;
  formula: string;
}

/** Stands for a formula that was saved without its result, in the manner of a spreadsheet's own error values. */
const NO_RESULT = "#UNCALCULATED!";
/** A spreadsheet keeps 15 digits and turns the rest to zeros. */
const FIRST_INEXACT_NUMBER = 1e15;
const MAX_FORMAT_LENGTH = 255;

export function readSharedStrings(part: Uint8Array[] | undefined): string[] {
  const strings: string[] = [];
  let runs: string[] = [];
  walkXml(part, {
    close(element, text) {
      if (element === "t") runs.push(text);
      // A phonetic guide has one run, which is no part of the text.
      if (element === "rPh") runs.pop();
      if (element !== "si") return;
      strings.push(runs.join(""));
      runs = [];
    },
  });
  return strings;
}

export function readNumberFormats(part: Uint8Array[] | undefined): CellTables["formats"] {
  const codes = new Map(Object.entries(ssf.get_table()));
  const formats: CellTables["formats"] = [];
  let inCellStyles = false;
  walkXml(part, {
    open(element, { numFmtId = "0", formatCode = "" }) {
      if (element === "numFmt" && formatCode.length <= MAX_FORMAT_LENGTH) codes.set(numFmtId, formatCode);
      if (element === "cellXfs") inCellStyles = true;
      if (element === "xf" && inCellStyles) formats.push(codes.get(numFmtId));
    },
  });
  return formats;
}

export function cellText({ type, style, value, formula }: StoredCell, { strings, formats }: CellTables): string {
  if (value === "" && formula !== "" && type !== "str") return uncalculatedText(formula);
  if (value === "") return "";
  if (type === "n") return numberText(Number(value), formats[style] ?? "General");
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  const text = type === "s" ? strings[Number(value)] : value;
  return text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function uncalculatedText(formula: string): string {
  return /^"([^"]*)"$/.exec(formula)?.[1] ?? /^HYPERLINK\("[^"]*", ?"([^"]*)"\)$/i.exec(formula)?.[1] ?? NO_RESULT;
}

/** A format that pads with zeros is part of an identifier. One that rounds or groups digits is not. */
function numberText(value: number, format: string): string {
  if (Math.abs(value) >= FIRST_INEXACT_NUMBER) return value.toExponential().toUpperCase();
  if (ssf.is_date(format)) return ssf.format("yyyy-mm-dd", value);
  const placeholders = format.split(";")[0].replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "");
  const padsWithZeros = /^[#0 -]+$/.test(placeholders) && placeholders.includes("00") && Number.isInteger(value);
  return padsWithZeros ? ssf.format(format, value) : String(value);
}
