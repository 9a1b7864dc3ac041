"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import type { AssignmentRequest } from "../../lib/course/access.ts";
import { createAssignment } from "../../lib/course/assignments/create-assignment.ts";
import { startQuiz } from "../../lib/course/assignments/start-quiz.ts";
import {
  publishAssignment,
  setAssignmentClosed,
  updateAssignment,
} from "../../lib/course/assignments/update-assignment.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { reportRefusal, type FormState } from "../_forms/form-state.ts";
import { assignmentOf } from "./assignment-input.ts";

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
  return changeAndRefresh(assignmentId, (request) => setAssignmentClosed({ ...request, isClosed }));
}

export async function publish(assignmentId: string): Promise<FormState> {
  return changeAndRefresh(assignmentId, publishAssignment);
}

export async function start(assignmentId: string): Promise<FormState> {
  return changeAndRefresh(assignmentId, startQuiz);
}

async function changeAndRefresh(
  assignmentId: string,
  change: (request: AssignmentRequest) => Promise<void>,
): Promise<FormState> {
  const user = await requireUser(`/assignments/${assignmentId}`);
  return reportRefusal(async () => {
    await change({ userId: user.id, assignmentId });
    refresh();
    return {};
  });
}
