import { database } from "../../server/database.ts";
import { courseWhere, CURRENT_STUDENT, type CourseRequest } from "../access.ts";
import { found } from "../refusal.ts";
import { COURSE_HEADING, type CourseHeading } from "./course-heading.ts";
import type { CourseSettings } from "./course-settings.ts";

export interface TaughtCourse extends CourseHeading, Omit<CourseSettings, "timeZone"> {
  joinCode: string;
  isJoinCodeOn: boolean;
  studentCount: number;
}

/** What only a course's staff may see of it. Assistants find it only with the clearance "staff". */
export async function loadTaughtCourse(
  request: CourseRequest,
  role: "instructor" | "staff" = "instructor",
): Promise<TaughtCourse> {
  const { _count, ...course } = found(
    await database().course.findFirst({
      where: courseWhere(request, role),
      select: {
        ...COURSE_HEADING,
        decimalMark: true,
        joinCode: true,
        isJoinCodeOn: true,
        _count: { select: { enrollments: { where: CURRENT_STUDENT } } },
      },
    }),
  );
  return { ...course, studentCount: _count.enrollments };
}
