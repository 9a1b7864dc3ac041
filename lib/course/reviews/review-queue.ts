import { database, type Prisma } from "../../server/database.ts";
import { courseWhere, type CourseRequest } from "../access.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import { reviewInstance, type InstanceReview } from "../instances/review-instance.ts";
import { pageOf } from "../paging.ts";
import { found } from "../refusal.ts";
import { SCORED_INSTANCE } from "../scores/scored-instance.ts";

/** Each entry is a whole problem to typeset. */
const PAGE_SIZE = 10;
const RECENT_COUNT = 20;

export interface ReviewQueue {
  course: CourseHeading;
  waitingCount: number;
  page: number;
  pageCount: number;
  /** Oldest first. */
  waiting: { id: string; partId: string; instance: InstanceReview }[];
  /** The latest to be answered. */
  answered: { id: string; instanceId: string; partId: string; name: string; title: string; reply: string }[];
}

function requestsOf(request: CourseRequest): Prisma.ReviewRequestWhereInput {
  return { part: { instance: { AND: [SCORED_INSTANCE, { enrollment: { course: courseWhere(request, "staff") } }] } } };
}

/** It is 0 for anyone but the course's staff. */
export function countWaitingReviews(request: CourseRequest): Promise<number> {
  return database().reviewRequest.count({ where: { ...requestsOf(request), answeredAt: null } });
}

/** Pages count from 1. */
export async function loadReviewQueue(request: CourseRequest & { page?: number }): Promise<ReviewQueue> {
  const where = courseWhere(request, "staff");
  const course = found(await database().course.findFirst({ where, select: COURSE_HEADING }));
  const waitingCount = await countWaitingReviews(request);
  const { page, pageCount, skip } = pageOf(waitingCount, PAGE_SIZE, request.page);
  const requests = await database().reviewRequest.findMany({
    where: { ...requestsOf(request), answeredAt: null },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
    skip,
    take: PAGE_SIZE,
  });
  const waiting = requests.map(async ({ id, instanceId, partId }) => {
    return { id, partId, instance: await reviewInstance({ userId: request.userId, instanceId }) };
  });
  return {
    course,
    waitingCount,
    page,
    pageCount,
    waiting: await Promise.all(waiting),
    answered: await listAnswered(request),
  };
}

async function listAnswered(request: CourseRequest): Promise<ReviewQueue["answered"]> {
  const instance = { select: { enrollment: { select: { name: true } }, version: { select: { title: true } } } };
  const requests = await database().reviewRequest.findMany({
    where: { ...requestsOf(request), answeredAt: { not: null } },
    orderBy: { answeredAt: "desc" },
    take: RECENT_COUNT,
    include: { part: { select: { instance } } },
  });
  return requests.map(({ id, instanceId, partId, reply, part }) => ({
    id,
    instanceId,
    partId,
    name: part.instance.enrollment.name,
    title: part.instance.version.title,
    reply: reply ?? "",
  }));
}
