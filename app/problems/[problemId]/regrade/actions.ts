"use server";

import { redirect } from "next/navigation";
import { proposeRegrade, type Fix } from "../../../../lib/course/regrade/propose-regrade.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { numberOf, reportRefusal, textOf, type FormState } from "../../../_forms/form-state.ts";

export async function previewBankUpdate(problemId: string): Promise<FormState> {
  return preview(problemId, { kind: "bank" });
}

export async function previewTolerance(problemId: string, _: FormState, form: FormData): Promise<FormState> {
  const [percent, absolute] = [numberOf(form, "percent"), numberOf(form, "absolute")];
  return preview(problemId, { kind: "tolerance", partId: textOf(form, "partId"), percent, absolute });
}

export async function previewSource(problemId: string, _: FormState, form: FormData): Promise<FormState> {
  const file = form.get("file");
  const source =
    file instanceof File && file.size > 0 ? new Uint8Array(await file.arrayBuffer()) : textOf(form, "source");
  return preview(problemId, { kind: "source", source });
}

async function preview(problemId: string, fix: Fix): Promise<FormState> {
  const user = await requireUser(`/problems/${problemId}/regrade`);
  return reportRefusal(async () => redirect(`/regrades/${await proposeRegrade({ userId: user.id, problemId, fix })}`));
}
