import { stripVTControlCharacters } from "node:util";
import type { SheetRow } from "../../sheets/index.ts";

export interface Address {
  email: string;
  /** What stands before the address in `Name <email>`. */
  displayName: string;
}

// Joiners stay, since Persian and Indic names are spelled with them.
const INVISIBLE = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g;
const PLACEHOLDER = /^([-–—]+|#?n\/a|\(none\))$/i;
const EMAIL = /^[^\s@<>(),;:"[\]\\]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u;

/** A cell as one line of text, without what spreadsheets add to keep it from being a number or a formula. */
export function cleanCell(cell = ""): string {
  const line = stripVTControlCharacters(cell)
    .replace(INVISIBLE, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize("NFC");
  const text = (/^=?"([^"]*)"$/.exec(line)?.[1].trim() ?? line).replace(/^'(?=[\d=+\-@])/, "");
  return PLACEHOLDER.test(text) ? "" : text;
}

/** A column's cells that hold something. */
export function columnValues(rows: SheetRow[], column: number): string[] {
  return rows.map(({ cells }) => cleanCell(cells[column])).filter(Boolean);
}

export function readAddress(text: string): Address | null {
  const bracket = text.endsWith(">") ? text.lastIndexOf("<") : -1;
  const email = (bracket < 0 ? text : text.slice(bracket + 1, -1)).trim().replace(/^mailto:|[;,]$/gi, "");
  if (!EMAIL.test(email)) return null;
  const displayName = cleanCell(text.slice(0, Math.max(bracket, 0)));
  return { email: email.toLowerCase(), displayName: displayName.includes("@") ? "" : displayName };
}

export function looksLikeName(text: string): boolean {
  return /^[\p{L}\p{M}\p{Pd}\p{Join_Control} .,'’`"“”()・·]+$/u.test(text) && /\p{L}/u.test(text);
}
