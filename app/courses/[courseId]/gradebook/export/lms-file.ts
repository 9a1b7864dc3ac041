import type { FilledFile } from "../../../../../lib/course/gradebook/files/index.ts";
import type { EncodingChoice } from "../../../../../lib/course/sheets/index.ts";

export interface FilledUpload extends Omit<FilledFile, "bytes"> {
  name: string;
  base64: string;
}

export interface FillReply {
  filled?: FilledUpload;
  error?: string;
  /** Choosing one of these would mend the error. */
  encodingChoices?: EncodingChoice[];
}

/** Time for the browser to begin a download before its address is withdrawn. */
const DOWNLOAD_GRACE_MS = 60_000;

export async function sendForFilling(courseId: string, body: FormData): Promise<FillReply> {
  try {
    return (await (await fetch(`/api/courses/${courseId}/grades`, { method: "POST", body })).json()) as FillReply;
  } catch {
    return { error: "The file could not be sent. Check your connection, and choose it again if you have changed it." };
  }
}

export function download({ name, base64 }: FilledUpload): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}
