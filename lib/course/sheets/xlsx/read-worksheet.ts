import { checkCellLength, checkColumnCount, checkRowCount, checkUnpackedSize } from "../limits.ts";
import { isFilled, type SheetRow } from "../sheet.ts";
import { type CellTables, cellText, type StoredCell } from "./cell-text.ts";
import { relationshipId, walkXml } from "./walk-xml.ts";

type Rows = Map<number, SheetRow>;

export function readWorksheet(
  part: Uint8Array[] | undefined,
  tables: CellTables,
  linkTargets: Map<string, string>,
): SheetRow[] {
  const rows: Rows = new Map();
  let number = 0;
  let column = -1;
  let cell: StoredCell = { type: "n", style: 0, value: "", formula: "" };
  let inPhoneticGuide = false;
  let characters = 0;
  walkXml(part, {
    open(element, attributes) {
      // A row or cell without a reference follows the one before it.
      if (element === "row") [number, column] = [Number(attributes.r ?? number + 1), -1];
      if (element === "c") {
        column = attributes.r ? columnIndex(attributes.r) : column + 1;
        cell = { type: attributes.t ?? "n", style: Number(attributes.s ?? 0), value: "", formula: "" };
      }
      if (element === "rPh") inPhoneticGuide = true;
      if (element === "hyperlink") addMailLink(rows, attributes.ref, linkTargets.get(relationshipId(attributes)));
    },
    close(element, text) {
      if (element === "v" || (element === "t" && !inPhoneticGuide)) cell.value += text;
      if (element === "f") cell.formula = text;
      if (element === "rPh") inPhoneticGuide = false;
      if (element !== "c") return;
      const content = cellText(cell, tables);
      // One shared string can fill any number of cells.
      checkUnpackedSize((characters += content.length));
      addCell(rows, number, column, content);
    },
  });
  return [...rows.values()];
}

function addCell(rows: Rows, number: number, column: number, text: string): void {
  if (!isFilled(text)) return;
  checkRowCount(number, rows.size);
  checkColumnCount(number, column + 1);
  checkCellLength(number, text);
  const row = rows.get(number) ?? { number, cells: [] };
  rows.set(number, row);
  while (row.cells.length < column) row.cells.push("");
  row.cells[column] = text;
}

function addMailLink(rows: Rows, reference = "", target = ""): void {
  const address = /^mailto:([^?]+)/i.exec(target)?.[1];
  const row = rows.get(Number(/\d+/.exec(reference)?.[0]));
  if (address && row) (row.mailLinks ??= new Map()).set(columnIndex(reference), address);
}

/** 0 for "A7", 26 for "AA7". */
function columnIndex(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? "";
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
