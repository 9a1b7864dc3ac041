import { database } from "../../server/database.ts";
import { courseWhere, type CourseRequest } from "../access.ts";
import { parseInput } from "../input.ts";
import { notFoundRefusal } from "../refusal.ts";
import { newJoinCode } from "../roster/join-code.ts";
import { courseSettingsSchema, type CourseSettings } from "./course-settings.ts";

/** `settings` is checked as `CourseSettings`. */
export async function updateCourse({ settings, ...request }: CourseRequest & { settings: unknown }): Promise<void> {
  await changeCourse(request, parseInput(courseSettingsSchema, settings));
}

/** The old code and link stop working. Those who have joined stay. */
export async function replaceJoinCode(request: CourseRequest): Promise<void> {
  await changeCourse(request, { joinCode: newJoinCode() });
}

async function changeCourse(request: CourseRequest, data: CourseSettings | { joinCode: string }): Promise<void> {
  const { count } = await database().course.updateMany({ where: courseWhere(request, "instructor"), data });
  if (count === 0) throw notFoundRefusal();
}
