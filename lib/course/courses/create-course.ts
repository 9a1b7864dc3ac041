import { database } from "../../server/database.ts";
import { PERSON, type Person } from "../accounts/create-account.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { enrollmentFor } from "../roster/enrollment.ts";
import { newJoinCode } from "../roster/join-code.ts";
import { courseSettingsSchema } from "./course-settings.ts";

/** Makes a course with its creator as instructor, and returns its id. `settings` is checked as `CourseSettings`. */
export async function createCourse({ userId, settings }: { userId: string; settings: unknown }): Promise<string> {
  const teacher = await requireTeacher(userId);
  const course = await database().course.create({
    data: {
      ...parseInput(courseSettingsSchema, settings),
      joinCode: newJoinCode(),
      enrollments: { create: enrollmentFor(teacher, "instructor") },
    },
  });
  return course.id;
}

export async function requireTeacher(userId: string): Promise<Person> {
  const teacher = await database().user.findFirst({ where: { id: userId, canTeach: true }, select: PERSON });
  if (!teacher) throw new Refusal("forbidden", "To create a course, ask an administrator for an invitation to teach.");
  return teacher;
}
