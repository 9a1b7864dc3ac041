import type { Mailing } from "../../../../lib/course/people/email-links.ts";
import { counted } from "../../../_components/format.ts";
import type { FormState } from "../../../_forms/form-state.ts";

const ADDRESSES_NAMED = 5;

export function mailingReport({ sentCount, failed }: Mailing): FormState {
  const sent = `Emailed ${counted(sentCount, "link")}.`;
  if (failed.length === 0) return { notice: sent };
  const named = failed.slice(0, ADDRESSES_NAMED).join(", ");
  const others = failed.length > ADDRESSES_NAMED ? ` and ${failed.length - ADDRESSES_NAMED} more` : "";
  return { error: `${sent} The mail server took none for ${named}${others}. Try again, or hand links over.` };
}
