import type { ReactNode } from "react";
import { loadOwnReviews } from "../../../../lib/course/reviews/own-reviews.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { trailTo } from "../../../_components/format.ts";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { ActionForm } from "../../../_forms/action-form.tsx";
import { orNotFound } from "../../../_pages/or-not-found.ts";
import { ReviewThread } from "../../../_reviews/review-thread.tsx";
import { AttemptList } from "../../../_worksheet/attempt-list.tsx";
import { PartFrame } from "../../../_worksheet/part-frame.tsx";
import { askForReview } from "./actions.ts";
import { MessageBox } from "./message-box.tsx";

export default async function OwnReviewsPage(props: { params: Promise<{ problemId: string }> }): Promise<ReactNode> {
  const { problemId } = await props.params;
  const user = await requireUser(`/problems/${problemId}/review`);
  const { course, assignment, instanceId, title, isHeld, parts } = await orNotFound(
    loadOwnReviews({ userId: user.id, problemId }),
  );
  return (
    <article>
      <PageHeading
        title="Ask for a review"
        trail={[...trailTo(course, assignment), { href: `/problems/${problemId}`, label: title }]}
        detail="Staff see your numbers and every answer that you gave. Their reply appears here."
      />
      {isHeld && <p className="notice">Replies appear here when the quiz’s results are released.</p>}
      {parts.length === 0 && <p className="empty">This work is in nobody’s grade, so there is nothing to review.</p>}
      {parts.map(({ part, standing, attempts, hindrance, reviews, override }) => (
        <PartFrame key={part.id} part={part} standing={standing}>
          {attempts.length > 0 && <AttemptList attempts={attempts} input={part.input} />}
          <ReviewThread reviews={reviews} override={override} asker="You" timeZone={course.timeZone} />
          {hindrance ? (
            <p className="note">{hindrance}</p>
          ) : (
            <details className="disclosure">
              <summary>Ask about this part</summary>
              <ActionForm action={askForReview.bind(null, problemId, instanceId, part.id)} submitLabel="Send request">
                <MessageBox instanceId={instanceId} partId={part.id} earlierCount={reviews.length} />
              </ActionForm>
            </details>
          )}
        </PartFrame>
      ))}
    </article>
  );
}
