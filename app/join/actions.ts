"use server";

import { redirect } from "next/navigation";
import { requireCourseByJoinCode } from "../../lib/course/roster/join-code.ts";
import { joinCourse } from "../../lib/course/roster/join-course.ts";
import { signUpStudent } from "../../lib/course/roster/sign-up-student.ts";
import { requireAccount } from "../../lib/server/auth/current-user.ts";
import { signInWithPassword } from "../../lib/server/auth/password-sign-in.ts";
import { endStudentView } from "../../lib/server/auth/view-cookie.ts";
import { newAccountOf } from "../_forms/account-fields.tsx";
import { reportRefusal, textOf, type FormState } from "../_forms/form-state.ts";

export async function findCourse(_: FormState, form: FormData): Promise<FormState> {
  return reportRefusal(async () => {
    const { joinCode } = await requireCourseByJoinCode(textOf(form, "joinCode"));
    redirect(`/join/${joinCode}`);
  });
}

export async function join(joinCode: string): Promise<FormState> {
  const user = await requireAccount(`/join/${joinCode}`);
  return reportRefusal(async () => {
    const courseId = await joinCourse({ userId: user.id, joinCode });
    await endStudentView();
    redirect(`/courses/${courseId}`);
  });
}

export async function signUpAndJoin(joinCode: string, _: FormState, form: FormData): Promise<FormState> {
  return reportRefusal(async () => {
    const account = newAccountOf(form);
    const { courseId } = await signUpStudent({ joinCode, account });
    await signInWithPassword(account);
    redirect(`/courses/${courseId}`);
  });
}
