"use server";

import { redirect } from "next/navigation";
import { prepareTestStudent } from "../../lib/course/people/test-student.ts";
import { currentStudentView, requireAccount } from "../../lib/server/auth/current-user.ts";
import { beginStudentView, endStudentView } from "../../lib/server/auth/view-cookie.ts";
import { orNotFound } from "../_pages/or-not-found.ts";

export async function viewAsStudent(courseId: string, isFresh: boolean): Promise<never> {
  const account = await requireAccount(`/courses/${courseId}`);
  await orNotFound(prepareTestStudent({ userId: account.id, courseId, isFresh }));
  await beginStudentView(courseId);
  redirect(`/courses/${courseId}`);
}

export async function leaveStudentView(): Promise<never> {
  const view = await currentStudentView();
  await endStudentView();
  redirect(view ? `/courses/${view.course.id}` : "/");
}
