"use server";

import { refresh } from "next/cache";
import { requestReview } from "../../../../lib/course/reviews/request-review.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { reportRefusal, textOf, type FormState } from "../../../_forms/form-state.ts";

export async function askForReview(
  problemId: string,
  instanceId: string,
  partId: string,
  _: FormState,
  form: FormData,
): Promise<FormState> {
  const user = await requireUser(`/problems/${problemId}/review`);
  return reportRefusal(async () => {
    await requestReview({ userId: user.id, instanceId, review: { partId, message: textOf(form, "message") } });
    refresh();
    return {};
  });
}
