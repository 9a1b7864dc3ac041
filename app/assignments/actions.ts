"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { createAssignment } from "../../lib/course/assignments/create-assignment.ts";
import { setAssignmentClosed, updateAssignment } from "../../lib/course/assignments/update-assignment.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { reportRefusal, textOf, type FormState } from "../_forms/form-state.ts";

export async function saveNewAssignment(courseId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/courses/${courseId}/assignments/new`);
  return reportRefusal(async () => {
    const assignmentId = await createAssignment({ userId: user.id, courseId, assignment: assignmentOf(form) });
    redirect(`/assignments/${assignmentId}`);
  });
}

export async function saveAssignment(assignmentId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/assignments/${assignmentId}/edit`);
  return reportRefusal(async () => {
    await updateAssignment({ userId: user.id, assignmentId, assignment: assignmentOf(form) });
    redirect(`/assignments/${assignmentId}`);
  });
}

export async function setClosed(assignmentId: string, isClosed: boolean): Promise<FormState> {
  const user = await requireUser(`/assignments/${assignmentId}`);
  return reportRefusal(async () => {
    await setAssignmentClosed({ userId: user.id, assignmentId, isClosed });
    refresh();
    return {};
  });
}

function assignmentOf(form: FormData): unknown {
  const attempts = textOf(form, "attemptsPerPart").trim();
  return {
    title: textOf(form, "title"),
    attemptsPerPart: attempts === "" ? null : Number(attempts),
    solutionRelease: textOf(form, "solutionRelease"),
    versionIds: form.getAll("versionId"),
  };
}
