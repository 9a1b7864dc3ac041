import { database, type Prisma } from "../../server/database.ts";
import { courseWhere, type Clearance, type CourseRequest } from "../access.ts";
import { recordChanges } from "../audit/record-change.ts";
import { recordId } from "../input.ts";
import { found } from "../refusal.ts";

export interface PeopleEntry {
  subjectId?: string;
  summary: string;
}

export interface PeopleChange {
  transaction: Prisma.TransactionClient;
  /** Writes to the course's audit log, in the name of whoever is making the change. */
  record: (entries: PeopleEntry | PeopleEntry[]) => Promise<void>;
}

/** Long enough to make, or to wait for, the largest import. */
const TIME_LIMITS = { maxWait: 20_000, timeout: 120_000 };

/** Changes to a course's people run one at a time, so that what each has checked still holds when it writes. */
export function inPeopleLock<Result>(
  courseId: string,
  work: (transaction: Prisma.TransactionClient) => Promise<Result>,
): Promise<Result> {
  return database().$transaction(async (transaction) => {
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('people ' || ${recordId(courseId)}::uuid))`;
    return work(transaction);
  }, TIME_LIMITS);
}

export function changeBy({ userId, courseId }: CourseRequest, transaction: Prisma.TransactionClient): PeopleChange {
  const common = { courseId, actorId: userId, kind: "people" } as const;
  return {
    transaction,
    record: (entries) => recordChanges(transaction, ...[entries].flat().map((entry) => ({ ...common, ...entry }))),
  };
}

/** A change by the course's staff. Their role is checked inside the lock, as another change may have taken it. */
export function changePeople<Result>(
  request: CourseRequest,
  clearance: Clearance,
  work: (change: PeopleChange) => Promise<Result>,
): Promise<Result> {
  return inPeopleLock(request.courseId, async (transaction) => {
    found(await transaction.course.findFirst({ where: courseWhere(request, clearance), select: { id: true } }));
    return work(changeBy(request, transaction));
  });
}
