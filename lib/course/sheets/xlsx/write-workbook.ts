import { strToU8, Zip, ZipDeflate } from "fflate";
import { columnLetters } from "../column-letters.ts";
import type { Cell } from "../sheet.ts";
import { fixedParts, SHEET_END, SHEET_PART, SHEET_START, STYLES } from "./workbook-parts.ts";

const CHARACTERS_PER_CHUNK = 65_536;

/** A workbook of one sheet, whose first row is its heading. Rows are packed as they are asked for. */
export function* writeWorkbook(rows: Iterable<Cell[]>, sheetName: string): Generator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  const addPart = (name: string): ZipDeflate => {
    const part = new ZipDeflate(name);
    zip.add(part);
    return part;
  };
  for (const [name, xml] of Object.entries(fixedParts(escapeXml(sheetName)))) addPart(name).push(strToU8(xml), true);

  const sheet = addPart(SHEET_PART);
  let pending = SHEET_START;
  let number = 0;
  for (const row of rows) {
    pending += rowXml(row, ++number);
    if (pending.length < CHARACTERS_PER_CHUNK) continue;
    sheet.push(strToU8(pending));
    pending = "";
    yield* packed.splice(0);
  }
  sheet.push(strToU8(pending + SHEET_END), true);
  zip.end();
  yield* packed;
}

function rowXml(row: Cell[], number: number): string {
  const textStyle = number === 1 ? STYLES.heading : STYLES.text;
  const cells = row.map((cell, column) => {
    if (cell === null) return "";
    const reference = `${columnLetters(column)}${number}`;
    if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
    return `<c r="${reference}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escapeXml(cell)}</t></is></c>`;
  });
  return `<row r="${number}">${cells.join("")}</row>`;
}

/** What XML cannot hold is written _xHHHH_, and so is the underscore of text that already looks that way. */
function escapeXml(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text
    .replace(/_(?=x[0-9A-Fa-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) => `_x${hex(character)}_`)
    .replace(/[<>&"]/g, (character) => `&#x${hex(character)};`);
}
