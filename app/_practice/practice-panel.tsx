import type { ReactNode } from "react";
import type { AssignmentRequest } from "../../lib/course/access.ts";
import { MAX_PRACTICE_ROUNDS } from "../../lib/course/practice/practice-rule.ts";
import { loadPracticeSetting, type PracticeSetting } from "../../lib/course/practice/practice-setting.ts";
import { ActionForm } from "../_forms/action-form.tsx";
import { orNotFound } from "../_pages/or-not-found.ts";
import { setPractice } from "./actions.ts";

const WARNING =
  "Practice shows students the hints and the full worked solution of these same problems, with other numbers, whatever this assignment’s own rules for hints and solutions. While the assignment takes answers, they can follow that solution step by step.";

/** On an assignment's page: the instructor's switch, or word to a student that practice is open. */
export async function PracticePanel({ request }: { request: AssignmentRequest }): Promise<ReactNode> {
  const setting = await orNotFound(loadPracticeSetting(request));
  if (setting.role === "instructor") return <PracticeSwitch assignmentId={request.assignmentId} {...setting} />;
  return (
    setting.canPractice && (
      <p className="notice practice-offer">
        These problems are open for practice. Open one to try it with other numbers, which are not scored.
      </p>
    )
  );
}

function PracticeSwitch({
  assignmentId,
  isOpenForPractice,
  isQuiz,
}: PracticeSetting & { assignmentId: string }): ReactNode {
  return (
    <details className="disclosure practice-switch">
      <summary>Practice is {isOpenForPractice ? "on" : "off"}</summary>
      <p className="note">
        With practice on, a student who can open the assignment can draw up to {MAX_PRACTICE_ROUNDS} fresh sets of
        numbers for each problem. Nothing they do there is scored.
        {isQuiz &&
          " As this is a timed quiz, a student can practice only once they have taken it and it has closed for them."}
      </p>
      <p className="notice">{WARNING}</p>
      <ActionForm
        action={setPractice.bind(null, assignmentId, !isOpenForPractice)}
        submitLabel={isOpenForPractice ? "Turn practice off" : "Turn practice on"}
        confirmation={
          isOpenForPractice
            ? undefined
            : "Turn practice on? Students will see worked solutions of these problems with other numbers."
        }
        isSecondary
      />
    </details>
  );
}
