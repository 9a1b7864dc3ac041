import type { ReactNode } from "react";
import type { AssignmentOverview } from "../../../lib/course/assignments/load-assignment.ts";
import { isSealed } from "../../../lib/course/rules/phase.ts";
import { counted } from "../../_components/format.ts";
import { ActionForm } from "../../_forms/action-form.tsx";
import { start } from "../actions.ts";

/** What the viewer most needs to know of the assignment's state, with the start button of a quiz. */
export function AssignmentNotice({ assignment }: { assignment: AssignmentOverview }): ReactNode {
  const { id, role, phase, terms } = assignment;
  if (role === "student" && phase === "not-started") {
    return (
      <div className="notice">
        <p>
          You have {counted(terms.timeLimitMinutes ?? 0, "minute")} from when you start
          {terms.closesAt && ", or until the quiz closes if that comes first"}. The clock runs on if you leave the page.
        </p>
        <ActionForm action={start.bind(null, id)} submitLabel="Start the quiz" />
      </div>
    );
  }
  const notice = noticeOf(assignment);
  return notice && <p className="notice">{notice}</p>;
}

function noticeOf({ isDraft, phase, role, terms }: AssignmentOverview): string | null {
  if (isDraft) return "This is a draft. Students cannot see it.";
  switch (phase) {
    case "unopened":
      return "Students cannot see this until it opens.";
    case "late":
      return "The due time has passed, so answers now count as late.";
    case "time-up":
      return "Your time is up. You see how you did after the quiz closes.";
    case "closed":
      return role === "student" && isSealed(terms)
        ? "This quiz closed before you started it."
        : "This assignment is closed and takes no more answers.";
    default:
      return null;
  }
}
