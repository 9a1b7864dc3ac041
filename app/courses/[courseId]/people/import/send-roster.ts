import type { ImportPreview } from "../../../../../lib/course/roster/import/import-preview.ts";
import type { Approval } from "../../../../../lib/course/roster/import/import-roster.ts";
import type { ImportOutcome } from "../../../../../lib/course/roster/import/write-import.ts";
import { checkFileSize } from "../../../../../lib/course/sheets/limits.ts";
import { SheetError, type EncodingChoice } from "../../../../../lib/course/sheets/sheet-error.ts";

export interface RosterUpload {
  roster: Blob | string;
  /** Empty to have it detected. */
  encoding: string;
}

export interface RosterReply {
  preview?: ImportPreview;
  outcome?: ImportOutcome;
  error?: string;
  encodingChoices?: EncodingChoice[];
}

const UNSENT = "The roster could not be sent. Check your connection, and choose the file again if you have changed it.";

export async function sendRoster(courseId: string, upload: RosterUpload, approval?: Approval): Promise<RosterReply> {
  try {
    checkFileSize(new Blob([upload.roster]).size);
    const body = new FormData();
    body.set("roster", upload.roster);
    body.set("encoding", upload.encoding);
    if (approval) body.set("approval", JSON.stringify(approval));
    const response = await fetch(`/api/courses/${courseId}/roster`, { method: "POST", body });
    return (await response.json()) as RosterReply;
  } catch (error) {
    return { error: error instanceof SheetError ? error.message : UNSENT };
  }
}
