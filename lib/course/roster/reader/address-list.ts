import { MAX_EMAIL_LENGTH, MAX_NAME_LENGTH } from "../../limits.ts";
import type { SheetRow } from "../../sheets/index.ts";
import { cleanCell, looksLikeName, readAddress } from "./cells.ts";
import type { Layout } from "./table.ts";

/** Reads what a mail program copies: `Name <email>` and bare addresses, any number to a line. Null for anything else. */
export function addressListLayout(rows: SheetRow[]): Layout | null {
  const body: SheetRow[] = [];
  for (const { number, cells } of rows) {
    const entries = lineEntries(cells.map((cell) => cleanCell(cell)).join(", "));
    if (!entries) return null;
    body.push(...entries.map((entry) => ({ number, cells: entry })));
  }
  return { header: null, columns: { name: 0, email: 1 }, body, skipped: [], lms: null };
}

function lineEntries(line: string): [name: string, email: string][] | null {
  const entries: [string, string][] = [];
  let before = "";
  for (const [token] of line.replace(/^(to|b?cc):/i, "").matchAll(/"[^"]*"|<[^<>]*>|[^\s,;<]+|./g)) {
    const address = readAddress(token.replace(/^\((.*)\)$/, "$1"));
    if (!address) {
      before = (before + token).replace(/^[\s,;]+/, "");
      if (before.length > MAX_NAME_LENGTH + MAX_EMAIL_LENGTH) return null;
      continue;
    }
    const name = before.includes("@") ? "" : cleanCell(before);
    // A delimiter between a name and its address makes this a table.
    if (name !== "" && (name.endsWith(",") || !looksLikeName(name))) return null;
    entries.push([name.replace(/^'(.*)'$| [-–]$/, "$1"), address.email]);
    before = "";
  }
  return before === "" ? entries : null;
}
