import type { PartView } from "../../problem/present/views.ts";
import { database } from "../../server/database.ts";
import type { ProblemRequest } from "../access.ts";
import type { AttemptView } from "../attempts/attempt-view.ts";
import type { ProblemPlace } from "../instances/locate-problem.ts";
import { openProblem } from "../instances/open-problem.ts";
import type { PartStanding } from "../instances/standing.ts";
import { IN_PART_ORDER } from "../instances/stored-instance.ts";
import { OWN_SCORED_INSTANCE } from "../scores/scored-instance.ts";
import { whyNotAsk } from "./request-review.ts";
import { partReviews, WITH_REVIEWS, type PartReviews } from "./review-view.ts";

export interface OwnPartReviews extends PartReviews {
  part: PartView;
  standing: PartStanding;
  attempts: AttemptView[];
  /** Why no request can be made now. */
  hindrance: string | null;
}

export interface OwnReviews extends Pick<ProblemPlace, "course" | "assignment"> {
  instanceId: string;
  title: string;
  /** A reply or an override may tell right from wrong, so both wait for the quiz's results. */
  isHeld: boolean;
  /** Empty where the work counts for nothing, as a trial does. */
  parts: OwnPartReviews[];
}

/** A student's requests about one problem. Of their work it has only what their worksheet shows them. */
export async function loadOwnReviews(request: ProblemRequest): Promise<OwnReviews> {
  const { course, assignment, worksheet } = await openProblem(request);
  const { instanceId, problem, standing, work } = worksheet;
  const stored = await database().instancePart.findMany({
    where: { instanceId, instance: OWN_SCORED_INSTANCE },
    ...IN_PART_ORDER,
    include: { ...WITH_REVIEWS, attempts: { take: 1, select: { id: true } } },
  });
  const parts = stored.map((part, position) => ({
    part: problem.parts[position],
    standing: standing.parts[position],
    attempts: work[position].attempts,
    hindrance: whyNotAsk(part),
    ...(standing.isHeld ? withoutAnswers(partReviews(part)) : partReviews(part)),
  }));
  return { course, assignment, instanceId, title: problem.title, isHeld: standing.isHeld, parts };
}

function withoutAnswers({ reviews }: PartReviews): PartReviews {
  return { reviews: reviews.map((review) => ({ ...review, reply: null })), override: null };
}

/** How many of the requests about an instance, already authorized, have been made and answered. */
export async function countOwnReviews(instanceId: string): Promise<{ asked: number; answered: number }> {
  const { _count } = await database().reviewRequest.aggregate({
    where: { instanceId },
    _count: { id: true, answeredAt: true },
  });
  return { asked: _count.id, answered: _count.answeredAt };
}
