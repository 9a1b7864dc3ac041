"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { setExcused } from "../../../../lib/course/gradebook/excuse-work.ts";
import { saveWeighting } from "../../../../lib/course/gradebook/save-weighting.ts";
import { MAX_CATEGORIES } from "../../../../lib/course/limits.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { numberOf, reportRefusal, textOf, type FormState } from "../../../_forms/form-state.ts";

export async function excuse(assignmentId: string, enrollmentId: string, isExcused: boolean): Promise<FormState> {
  const user = await requireUser("/");
  return reportRefusal(async () => {
    await setExcused({ userId: user.id, assignmentId, enrollmentId, isExcused });
    refresh();
    return {};
  });
}

export async function saveCategories(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/courses/${courseId}/gradebook/categories`);
  // One more than the limit is enough to be told of it.
  const keys = form.getAll("category").slice(0, MAX_CATEGORIES + 1);
  const categories = keys.map((key) => ({
    name: textOf(form, `name-${key}`),
    weight: numberOf(form, `weight-${key}`),
    dropLowest: numberOf(form, `drop-${key}`) ?? 0,
    assignmentIds: form.getAll(`assignments-${key}`),
  }));
  return reportRefusal(async () => {
    await saveWeighting({ userId: user.id, courseId, categories });
    redirect(`/courses/${courseId}/gradebook`);
  });
}
