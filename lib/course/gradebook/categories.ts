import { database, type Prisma } from "../../server/database.ts";
import { courseWhere, type CourseRequest } from "../access.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import { found } from "../refusal.ts";
import type { Category } from "./course-total.ts";

export const CATEGORIES = {
  orderBy: { position: "asc" },
  select: { id: true, name: true, weight: true, dropLowest: true },
} satisfies Prisma.GradeCategoryFindManyArgs;

export interface Weighting {
  course: CourseHeading;
  categories: Category[];
  /** Drafts too. */
  assignments: { id: string; title: string; categoryId: string | null }[];
}

/** An assignment that was never given a category is in the first, so that no work goes uncounted by oversight. */
export function categoryIdOf(
  { categoryId }: { categoryId: string | null },
  categories: { id: string }[],
): string | null {
  return categoryId ?? categories.at(0)?.id ?? null;
}

export async function loadWeighting(
  request: CourseRequest,
  client: Prisma.TransactionClient = database(),
): Promise<Weighting> {
  const { gradeCategories, assignments, ...course } = found(
    await client.course.findFirst({
      where: courseWhere(request, "instructor"),
      select: {
        ...COURSE_HEADING,
        gradeCategories: CATEGORIES,
        assignments: {
          orderBy: [{ dueAt: "asc" }, { createdAt: "asc" }],
          select: { id: true, title: true, categoryId: true },
        },
      },
    }),
  );
  return {
    course,
    categories: gradeCategories,
    assignments: assignments.map((assignment) => ({
      ...assignment,
      categoryId: categoryIdOf(assignment, gradeCategories),
    })),
  };
}
