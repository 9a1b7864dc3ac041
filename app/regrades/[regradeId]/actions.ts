"use server";

import { refresh } from "next/cache";
import { applyRegrade, undoRegrade } from "../../../lib/course/regrade/apply-regrade.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { reportRefusal, textOf, type FormState } from "../../_forms/form-state.ts";

export async function startRegrade(regradeId: string, _: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(`/regrades/${regradeId}`);
  return reportRefusal(async () => {
    await applyRegrade({ userId: user.id, regradeId, mayFall: textOf(form, "scores") === "may-fall" });
    refresh();
    return {};
  });
}

export async function startUndo(regradeId: string): Promise<FormState> {
  const user = await requireUser(`/regrades/${regradeId}`);
  return reportRefusal(async () => {
    await undoRegrade({ userId: user.id, regradeId });
    refresh();
    return {};
  });
}
