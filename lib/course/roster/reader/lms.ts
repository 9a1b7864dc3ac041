import type { SheetRow } from "../../sheets/index.ts";
import { headingKey } from "./headings.ts";
import type { Lms } from "./roster.ts";

export function recognizeLms(header: SheetRow, body: SheetRow[]): Lms | null {
  const keys = header.cells.map(headingKey);
  const has = (...names: string[]): boolean => names.some((name) => keys.includes(name));
  if (has("orgdefinedid", "endoflineindicator")) return "brightspace";
  if (has("sisloginid", "sisuserid")) return "canvas";
  if (has("id") && has("section") && (has("currentscore") || body.slice(0, 3).some(isPointsPossibleRow)))
    return "canvas";
  const hasColumnIds = header.cells.some((cell) => /\|\d+\s*$/.test(cell));
  if (has("username") && (has("lastaccess", "availability") || hasColumnIds)) return "blackboard";
  if (has("lastdownloadedfromthiscourse") || endsWithDownloadTime(header, body)) return "moodle";
  return null;
}

export function isPointsPossibleRow({ cells }: SheetRow): boolean {
  return cells.some((cell) => /^\s*points possible\s*$/i.test(cell));
}

/** Moodle's last column may be named in any language, but holds the same Unix time in every row. */
function endsWithDownloadTime(header: SheetRow, body: SheetRow[]): boolean {
  const times = new Set(body.map(({ cells }) => cells[header.cells.length - 1]));
  return body.length > 1 && times.size === 1 && /^[12]\d{9}$/.test([...times][0] ?? "");
}
