import { database, type AuditKind, type Prisma } from "../../server/database.ts";
import type { CourseRequest } from "../access.ts";
import { byName } from "../by-name.ts";
import type { CourseHeading } from "../courses/course-heading.ts";
import { pageOf } from "../paging.ts";
import { loadStaffing } from "../people/list-people.ts";
import { findPlace, LISTED } from "../people/places.ts";

export const ENTRIES_PER_PAGE = 50;

export const KIND_NAMES: Record<AuditKind, string> = {
  grade: "Grades",
  date: "Dates",
  people: "People",
  settings: "Settings",
};

export interface LogFilter {
  /** An `AuditKind`. Anything else is every kind. */
  kind?: string;
  /** A place's id. Entries about that person and by them are listed. */
  person?: string;
  /** From 1. */
  page?: number;
}

const ENTRY = {
  id: true,
  kind: true,
  summary: true,
  createdAt: true,
  actor: { select: { name: true } },
  subject: { select: { name: true } },
} satisfies Prisma.AuditEntrySelect;
export type LogEntry = Prisma.AuditEntryGetPayload<{ select: typeof ENTRY }>;

export interface AuditLog {
  course: CourseHeading;
  /** Whom the log can be filtered by. */
  people: { id: string; name: string; email: string | null }[];
  /** Newest first. */
  entries: LogEntry[];
  page: number;
  pageCount: number;
}

export async function loadAuditLog({
  filter = {},
  ...request
}: CourseRequest & { filter?: LogFilter }): Promise<AuditLog> {
  const { course } = await loadStaffing(request, "instructor");
  const where = {
    courseId: course.id,
    kind: (Object.keys(KIND_NAMES) as AuditKind[]).find((kind) => kind === filter.kind),
    OR: filter.person ? await concerning(request, filter.person) : undefined,
  };
  const { page, pageCount, skip } = pageOf(await database().auditEntry.count({ where }), ENTRIES_PER_PAGE, filter.page);
  const [entries, people] = await Promise.all([
    database().auditEntry.findMany({ where, select: ENTRY, orderBy: { id: "desc" }, skip, take: ENTRIES_PER_PAGE }),
    database().enrollment.findMany({
      where: { courseId: course.id, ...LISTED },
      select: { id: true, name: true, email: true },
    }),
  ]);
  return { course, people: people.sort(byName), entries, page, pageCount };
}

async function concerning(request: CourseRequest, enrollmentId: string): Promise<Prisma.AuditEntryWhereInput[]> {
  const { id, userId } = await findPlace(database(), { ...request, enrollmentId });
  return [{ subjectId: id }, { subject: { mergedIntoId: id } }, ...(userId ? [{ actorId: userId }] : [])];
}
