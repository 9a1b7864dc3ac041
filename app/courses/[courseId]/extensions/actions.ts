"use server";

import { refresh } from "next/cache";
import { grantExtension, type GrantOutcome } from "../../../../lib/course/extensions/grant-extension.ts";
import { revokeExtensions } from "../../../../lib/course/extensions/revoke-extensions.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { counted } from "../../../_components/format.ts";
import { numberOf, reportRefusal, textOf, type FormState } from "../../../_forms/form-state.ts";

export async function grant(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/courses/${courseId}/extensions`);
  return reportRefusal(async () => {
    const outcome = await grantExtension({ userId: user.id, courseId, grant: grantOf(form) });
    refresh();
    return { notice: describeOutcome(outcome) };
  });
}

export async function revoke(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/courses/${courseId}/extensions`);
  return reportRefusal(async () => {
    const count = await revokeExtensions({ userId: user.id, courseId, extensionIds: form.getAll("extensionId") });
    refresh();
    return { notice: `Revoked ${counted(count, "extension")}.` };
  });
}

function grantOf(form: FormData): unknown {
  const kind = textOf(form, "kind");
  return {
    assignmentId: textOf(form, "assignmentId") || null,
    allowance: { kind, value: kind === "date" ? textOf(form, "value") : numberOf(form, "value") },
    enrollmentIds: form.getAll("enrollmentId"),
    sectionIds: form.getAll("sectionId"),
  };
}

function describeOutcome({ grantedCount, sawSolutionCount }: GrantOutcome): string {
  if (grantedCount === 0) return "Everyone chosen already has this extension.";
  const granted = `Granted to ${counted(grantedCount, "student")}.`;
  if (sawSolutionCount === 0) return granted;
  return `${granted} ${counted(sawSolutionCount, "student")} had opened a worked solution, and cannot answer that problem again.`;
}
