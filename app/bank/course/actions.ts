"use server";

import { redirect } from "next/navigation";
import { adoptReadyCourse } from "../../../lib/course/bank/adopt-course.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { reportRefusal, textOf, type FormState } from "../../_forms/form-state.ts";
import { READY_COURSE } from "../paths.ts";

export async function adoptCourse(_: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(READY_COURSE.href);
  return reportRefusal(async () => {
    const courseId = textOf(form, "courseId");
    await adoptReadyCourse({ userId: user.id, courseId, firstDue: textOf(form, "firstDue") });
    redirect(`/courses/${courseId}`);
  });
}
