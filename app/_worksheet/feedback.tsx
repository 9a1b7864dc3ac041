import type { ReactNode } from "react";
import type { AttemptView } from "../../lib/course/attempts/attempt-view.ts";
import { Prose } from "../_components/html.tsx";
import { outcomeOf, VerdictLabel } from "./verdict.tsx";

interface FeedbackProps {
  attempt: AttemptView;
  /** The box now holds something other than what was graded. */
  isOutdated: boolean;
}

export function Feedback({ attempt, isOutdated }: FeedbackProps): ReactNode {
  const outcome = outcomeOf(attempt);
  return (
    <div className="feedback" data-outcome={isOutdated ? undefined : outcome}>
      {isOutdated && <span className="note">Last submitted: </span>}
      <VerdictLabel outcome={outcome} />
      {outcome === "unreadable" && <span className="note"> · No attempt was used.</span>}
      {attempt.worthNote && <span className="note"> · {attempt.worthNote}</span>}
      <Prose html={attempt.feedbackHtml} />
    </div>
  );
}
