"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { drawPractice } from "../../lib/course/practice/practice-rounds.ts";
import { setPracticeOpen } from "../../lib/course/practice/practice-setting.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { reportRefusal, type FormState } from "../_forms/form-state.ts";

export async function setPractice(assignmentId: string, isOpen: boolean): Promise<FormState> {
  const user = await requireUser(`/assignments/${assignmentId}`);
  return reportRefusal(async () => {
    await setPracticeOpen({ userId: user.id, assignmentId, isOpen: isOpen === true });
    refresh();
    return {};
  });
}

export async function beginPractice(problemId: string): Promise<FormState> {
  const user = await requireUser(`/problems/${problemId}`);
  return reportRefusal(async () => {
    await drawPractice({ userId: user.id, problemId, isFresh: false });
    redirect(`/problems/${problemId}/practice`);
  });
}

export async function drawFreshPractice(problemId: string): Promise<FormState> {
  const user = await requireUser(`/problems/${problemId}/practice`);
  return reportRefusal(async () => {
    await drawPractice({ userId: user.id, problemId, isFresh: true });
    refresh();
    return {};
  });
}
