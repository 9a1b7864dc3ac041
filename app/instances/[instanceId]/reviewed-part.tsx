import type { ReactNode } from "react";
import type { InstanceReview } from "../../../lib/course/instances/review-instance.ts";
import { counted } from "../../_components/format.ts";
import { Prose } from "../../_components/html.tsx";
import { ReviewThread } from "../../_reviews/review-thread.tsx";
import { AttemptList } from "../../_worksheet/attempt-list.tsx";
import { FigureCanvas } from "../../_worksheet/inputs/figure-canvas.tsx";
import { cellsOf } from "../../_worksheet/inputs/figure-cells.ts";
import { PartFrame } from "../../_worksheet/part-frame.tsx";
import { StaffResponse } from "./staff-response.tsx";

export function ReviewedPart({ review, position }: { review: InstanceReview; position: number }): ReactNode {
  const [part, work] = [review.problem.parts[position], review.work[position]];
  const answerHtml = review.solution.answers.find(({ partId }) => partId === part.id)?.answerHtml;
  const { input } = part;
  const lastGraded = work.attempts.findLast(({ number }) => number !== null);
  return (
    <PartFrame part={part} standing={review.standing.parts[position]}>
      {input.kind === "figure" && typeof input.picture !== "string" && (
        <FigureCanvas input={input} picture={input.picture} cells={cellsOf(lastGraded?.text ?? "", input)} />
      )}
      {answerHtml && (
        <div className="key">
          <span className="caption">Key</span>
          <Prose html={answerHtml} />
        </div>
      )}
      {work.attempts.length === 0 ? (
        <p className="note">No attempts.</p>
      ) : (
        <AttemptList attempts={work.attempts} input={part.input} />
      )}
      {work.hintsOpened > 0 && <p className="note">Opened {counted(work.hintsOpened, "hint")}.</p>}
      <ReviewThread {...work} asker={review.student.name} timeZone={review.course.timeZone} />
      {review.isScored && <StaffResponse {...work} instanceId={review.instanceId} />}
    </PartFrame>
  );
}
