import type { ReactNode } from "react";
import type { AssignmentRequest } from "../../lib/course/access.ts";
import { loadPracticeSetting } from "../../lib/course/practice/practice-setting.ts";
import { ActionForm } from "../_forms/action-form.tsx";
import { orNotFound } from "../_pages/or-not-found.ts";
import { beginPractice } from "./actions.ts";

/** On a problem's page, for a student who may practice it. */
export async function PracticeOffer({
  problemId,
  ...request
}: AssignmentRequest & { problemId: string }): Promise<ReactNode> {
  const { canPractice } = await orNotFound(loadPracticeSetting(request));
  return (
    canPractice && (
      <div className="notice practice-offer">
        <p>Try it with other numbers and a worked solution. Practice is not scored.</p>
        <ActionForm action={beginPractice.bind(null, problemId)} submitLabel="Practice" isSecondary />
      </div>
    )
  );
}
