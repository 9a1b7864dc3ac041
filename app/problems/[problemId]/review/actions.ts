"use server";

import { refresh } from "next/cache";
import { requestReview } from "../../../../lib/course/reviews/request-review.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { reportRefusal, textOf, type FormState } from "../../../_forms/form-state.ts";

export async function askForReview(
  instanceId: string,
  partId: string,
  _: FormState,
  form: FormData,
): Promise<FormState> {
  const user = await requireUser("/");
  return reportRefusal(async () => {
    await requestReview({ userId: user.id, instanceId, review: { partId, message: textOf(form, "message") } });
    refresh();
    return {};
  });
}
