import type { Prisma } from "../../server/database.ts";

export interface CourseHeading {
  id: string;
  title: string;
  term: string;
  timeZone: string;
  isDemo: boolean;
}

export const COURSE_HEADING = {
  id: true,
  title: true,
  term: true,
  timeZone: true,
  isDemo: true,
} satisfies Prisma.CourseSelect;
