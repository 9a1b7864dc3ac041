import { database } from "../../server/database.ts";
import { courseWhere, CURRENT_STUDENT, type CourseRequest } from "../access.ts";
import { COURSE_HEADING, type CourseHeading } from "../courses/course-heading.ts";
import { found } from "../refusal.ts";
import { ALLOWANCES, termsOf } from "../rules/terms.ts";
import { describeExtension } from "./allowance.ts";

export interface ListedExtension {
  id: string;
  studentName: string;
  description: string;
  /** The student's due time with all their extensions, where this one is counted in days. */
  dueAt: Date | null;
}

export interface CourseExtensions {
  course: CourseHeading;
  assignments: { id: string; title: string }[];
  sections: { id: string; name: string }[];
  students: { id: string; name: string; email: string | null; sectionId: string | null; hasAccount: boolean }[];
  /** The latest first. */
  extensions: ListedExtension[];
}

/** A course's extensions, and whom and what staff can grant more to. */
export async function loadExtensions(request: CourseRequest): Promise<CourseExtensions> {
  const { assignments, sections, enrollments, ...course } = found(
    await database().course.findFirst({
      where: courseWhere(request, "staff"),
      select: {
        ...COURSE_HEADING,
        assignments: { orderBy: [{ dueAt: "asc" }, { createdAt: "asc" }] },
        sections: { orderBy: { name: "asc" }, select: { id: true, name: true } },
        enrollments: { where: CURRENT_STUDENT, orderBy: { name: "asc" }, include: { ...ALLOWANCES, extensions: true } },
      },
    }),
  );
  const granted = enrollments.flatMap((student) => student.extensions.map((extension) => ({ student, extension })));
  granted.sort((a, b) => b.extension.createdAt.getTime() - a.extension.createdAt.getTime());
  return {
    course,
    sections,
    assignments: assignments.map(({ id, title }) => ({ id, title })),
    students: enrollments.map(({ id, name, email, sectionId, userId }) => ({
      ...{ id, name, email, sectionId },
      hasAccount: userId !== null,
    })),
    extensions: granted.map(({ student, extension }) => {
      const assignment = assignments.find(({ id }) => id === extension.assignmentId) ?? null;
      return {
        id: extension.id,
        studentName: student.name,
        description: describeExtension({ ...extension, assignment }, course.timeZone),
        dueAt: assignment && extension.days ? termsOf(assignment, student, course.timeZone).dueAt : null,
      };
    }),
  };
}
