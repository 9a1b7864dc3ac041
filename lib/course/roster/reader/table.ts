import type { Sheet, SheetRow } from "../../sheets/index.ts";
import type { Columns, Lms, RowNote } from "./roster.ts";

/** Where a sheet keeps its students. */
export interface Layout {
  /** Null for a list without column names. */
  header: SheetRow | null;
  columns: Columns;
  /** The rows below the header, of which some may yet prove to be no students. */
  body: SheetRow[];
  skipped: RowNote[];
  lms: Lms | null;
}

export interface Table extends Layout {
  sheet: Sheet;
}
