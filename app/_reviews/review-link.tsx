import Link from "next/link";
import type { ReactNode } from "react";
import { countOwnReviews } from "../../lib/course/reviews/own-reviews.ts";
import { counted } from "../_components/format.ts";

/** Leads from a student's problem to its review page, which keeps the forms' code off the problem's own. */
export async function ReviewLink({
  problemId,
  instanceId,
}: {
  problemId: string;
  instanceId: string;
}): Promise<ReactNode> {
  const { asked, answered } = await countOwnReviews(instanceId);
  const link = (label: string): ReactNode => (
    <Link href={`/problems/${problemId}/review`} prefetch={false}>
      {label}
    </Link>
  );
  return (
    <p className="note review-link">
      {asked === 0 ? (
        <>Think that a part was marked wrongly? {link("Ask for a review")}</>
      ) : (
        <>
          {link("Your review requests")}: {answered} of {counted(asked, "request")} answered
        </>
      )}
    </p>
  );
}
