import type { SheetRow } from "../../sheets/index.ts";
import { cleanCell } from "./cells.ts";
import { headingKey } from "./headings.ts";

/**
 * Which of two unnamed columns is the given name, going by accounts such as "ada.lovelace" and "alovelace".
 * Null unless most accounts are of that kind and none says the opposite.
 */
export function givenNameComesFirst(rows: SheetRow[], left: number, right: number, account?: number): boolean | null {
  if (account === undefined) return null;
  const votes = (given: number, family: number): number =>
    rows.filter(({ cells }) => isBuiltFrom(cleanCell(cells[account]), cells[given], cells[family])).length;
  const [forLeft, forRight] = [votes(left, right), votes(right, left)];
  if (Math.min(forLeft, forRight) > 0 || Math.max(forLeft, forRight) < rows.length / 2) return null;
  return forLeft > 0;
}

function isBuiltFrom(account: string, givenCell = "", familyCell = ""): boolean {
  const [user, given, family] = [account.split("@")[0], givenCell, familyCell.split(",")[0]].map((text) =>
    headingKey(text).replaceAll("ø", "o").replaceAll("ł", "l").replace(/\d/g, ""),
  );
  return given !== "" && family !== "" && [given + family, given[0] + family].includes(user);
}
