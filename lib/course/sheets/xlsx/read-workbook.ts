import { posix } from "node:path";
import { otherArchive, otherFormat } from "../other-formats.ts";
import { SheetError } from "../sheet-error.ts";
import type { SheetRow } from "../sheet.ts";
import { readNumberFormats, readSharedStrings } from "./cell-text.ts";
import { readWorksheet } from "./read-worksheet.ts";
import { unpack } from "./unpack.ts";
import { relationshipId, walkXml } from "./walk-xml.ts";

export type SheetTest = (rows: SheetRow[]) => boolean;
type Parts = Map<string, Uint8Array[]>;

const WORKBOOK = "xl/workbook.xml";

/** The rows of the first visible sheet that is wanted or, failing that, of the first that has any. */
export function readWorkbook(archive: Uint8Array, isWanted: SheetTest): SheetRow[] {
  try {
    return chooseSheet(unpack(archive), isWanted);
  } catch (error) {
    // The zip and XML parsers throw plain errors at whatever they cannot follow.
    throw error instanceof SheetError ? error : otherFormat("a damaged workbook");
  }
}

function chooseSheet(parts: Parts, isWanted: SheetTest): SheetRow[] {
  if (!parts.has(WORKBOOK)) throw otherArchive([...parts.keys()]);
  const strings = readSharedStrings(parts.get("xl/sharedStrings.xml"));
  const formats = readNumberFormats(parts.get("xl/styles.xml"));
  let firstFilled: SheetRow[] = [];
  for (const name of visibleSheets(parts)) {
    if (!parts.has(name)) throw otherArchive([]);
    const rows = readWorksheet(parts.get(name), { strings, formats }, relationships(parts, name));
    if (rows.length > 0 && isWanted(rows)) return rows;
    if (firstFilled.length === 0) firstFilled = rows;
  }
  return firstFilled;
}

function visibleSheets(parts: Parts): Set<string> {
  const targets = relationships(parts, WORKBOOK);
  const names = new Set<string>();
  walkXml(parts.get(WORKBOOK), {
    open(element, attributes) {
      if (element !== "sheet" || (attributes.state ?? "visible") !== "visible") return;
      names.add(posix.resolve("/xl", targets.get(relationshipId(attributes)) ?? "").slice(1));
    },
  });
  return names;
}

function relationships(parts: Parts, owner: string): Map<string, string> {
  const targets = new Map<string, string>();
  walkXml(parts.get(`${posix.dirname(owner)}/_rels/${posix.basename(owner)}.rels`), {
    open(_element, { Id, Target }) {
      if (Id && Target) targets.set(Id, Target);
    },
  });
  return targets;
}
