import type { RegradeStatus } from "../../lib/server/database.ts";

export const STATUS_NAMES: Record<RegradeStatus, string> = {
  previewing: "Working out the preview",
  previewed: "Not applied",
  applying: "Regrading",
  applied: "Applied",
  undoing: "Undoing",
  undone: "Undone",
};
