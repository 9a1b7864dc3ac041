"use server";

import { refresh } from "next/cache";
import { redrawTrial } from "../../../lib/course/instances/redraw-trial.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { reportRefusal, type FormState } from "../../_forms/form-state.ts";

export async function drawNewNumbers(problemId: string): Promise<FormState> {
  const user = await requireUser(`/problems/${problemId}`);
  return reportRefusal(async () => {
    await redrawTrial({ userId: user.id, problemId });
    refresh();
    return {};
  });
}
