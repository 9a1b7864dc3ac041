import type { ReactNode } from "react";
import { reviewInstance } from "../../../lib/course/instances/review-instance.ts";
import { totalEarned, totalPoints } from "../../../lib/course/scores/points.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { dotted, earnedOf, trailTo } from "../../_components/format.ts";
import { Prose } from "../../_components/html.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { StaffNavigation } from "../../_navigation/staff-navigation.tsx";
import { orNotFound } from "../../_pages/or-not-found.ts";
import { WorkedSolution } from "../../_worksheet/worked-solution.tsx";
import { ReviewedPart } from "./reviewed-part.tsx";

export default async function InstancePage({
  params,
}: {
  params: Promise<{ instanceId: string }>;
}): Promise<ReactNode> {
  const { instanceId } = await params;
  const user = await requireUser(`/instances/${instanceId}`);
  const review = await orNotFound(reviewInstance({ userId: user.id, instanceId }));
  const { student, problem, solution, standing } = review;
  const score = earnedOf(totalEarned(standing.parts), totalPoints(standing.parts));
  return (
    <>
      <StaffNavigation courseId={review.course.id} />
      <article>
        <PageHeading
          title={problem.title}
          trail={trailTo(review.course, review.assignment)}
          detail={
            <>
              <bdi className="student-name">{student.name}</bdi> ·{" "}
              {dotted(student.email, score, review.hasSeenSolution && "Has opened the solution")}
            </>
          }
        />
        <section aria-label="Statement" className="statement">
          <Prose html={problem.statementHtml} />
        </section>
        {problem.parts.map((part, position) => (
          <ReviewedPart key={part.id} review={review} position={position} />
        ))}
        <WorkedSolution solution={solution} />
      </article>
    </>
  );
}
