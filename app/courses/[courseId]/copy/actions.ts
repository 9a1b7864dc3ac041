"use server";

import { redirect } from "next/navigation";
import { copyCourse } from "../../../../lib/course/courses/copy/copy-course.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { reportRefusal, textOf, type FormState } from "../../../_forms/form-state.ts";

export async function saveCopy(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/courses/${courseId}/copy`);
  return reportRefusal(async () => {
    const copy = { title: textOf(form, "title"), term: textOf(form, "term"), firstDate: textOf(form, "firstDate") };
    redirect(`/courses/${await copyCourse({ userId: user.id, courseId, copy })}`);
  });
}
