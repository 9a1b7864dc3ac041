"use server";

import { refresh } from "next/cache";
import { overridePart, removeOverride, replyToReview } from "../../../lib/course/reviews/answer-review.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { numberOf, reportRefusal, textOf, type FormState } from "../../_forms/form-state.ts";

/** With a credit this is an override whose reason is the text, and without one a reply. */
export async function answerPart(instanceId: string, partId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/instances/${instanceId}`);
  const request = { userId: user.id, instanceId };
  return reportRefusal(async () => {
    const [text, percent] = [textOf(form, "text"), numberOf(form, "percent")];
    if (percent === null) await replyToReview({ ...request, reply: { partId, text } });
    else await overridePart({ ...request, override: { partId, percent, reason: text } });
    refresh();
    return {};
  });
}

export async function clearOverride(instanceId: string, partId: string): Promise<FormState> {
  const user = await requireUser(`/instances/${instanceId}`);
  return reportRefusal(async () => {
    await removeOverride({ userId: user.id, instanceId, partId });
    refresh();
    return {};
  });
}
