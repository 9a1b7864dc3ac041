import type { ReactNode } from "react";
import type { PartReviews } from "../../lib/course/reviews/review-view.ts";
import { CourseTime } from "../_components/course-time.tsx";
import { formatPoints } from "../_components/format.ts";

interface ReviewThreadProps extends PartReviews {
  /** What the student is called here. */
  asker: string;
  timeZone: string;
}

/** What has been asked and answered about a part, and its override. */
export function ReviewThread({ reviews, override, asker, timeZone }: ReviewThreadProps): ReactNode {
  const isReasonShown = reviews.at(-1)?.reply?.text === override?.reason;
  return (
    <>
      {reviews.map(({ id, message, askedAt, reply }) => (
        <div key={id}>
          <Message text={message}>
            <bdi>{asker}</bdi> asked, <CourseTime moment={askedAt} timeZone={timeZone} />
          </Message>
          {reply && (
            <Message text={reply.text} isFromStaff>
              <bdi>{reply.by}</bdi> replied
            </Message>
          )}
        </div>
      ))}
      {override && (
        <Message text={isReasonShown ? "" : override.reason} isFromStaff>
          <strong>Staff set this part’s credit to {formatPoints(100 * override.credit)}%.</strong>
        </Message>
      )}
    </>
  );
}

function Message({
  text,
  isFromStaff,
  children,
}: {
  text: string;
  isFromStaff?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={isFromStaff ? "message from-staff" : "message"}>
      <small>{children}</small>
      {text && <p dir="auto">{text}</p>}
    </div>
  );
}
