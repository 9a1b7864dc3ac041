import type { ReactNode } from "react";
import type { InstanceReview } from "../../../lib/course/instances/review-instance.ts";
import type { PartStanding } from "../../../lib/course/instances/standing.ts";
import type { PartView } from "../../../lib/problem/present/views.ts";
import { counted } from "../../_components/format.ts";
import { Prose } from "../../_components/html.tsx";
import { AttemptList } from "../../_worksheet/attempt-list.tsx";
import { FigureCanvas } from "../../_worksheet/inputs/figure-canvas.tsx";
import { cellsOf } from "../../_worksheet/inputs/figure-cells.ts";
import { PartFrame } from "../../_worksheet/part-frame.tsx";

interface ReviewedPartProps {
  part: PartView;
  standing: PartStanding;
  work: InstanceReview["work"][number];
  answerHtml?: string;
}

export function ReviewedPart({ part, standing, work, answerHtml }: ReviewedPartProps): ReactNode {
  const { input } = part;
  const lastGraded = work.attempts.findLast(({ number }) => number !== null);
  return (
    <PartFrame part={part} standing={standing}>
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
    </PartFrame>
  );
}
