import type { CourseHeading } from "../../../../lib/course/courses/course-heading.ts";
import { trailTo, type Crumb } from "../../../_components/format.ts";

export function peopleTrail(course: CourseHeading): Crumb[] {
  return [...trailTo(course), { href: `/courses/${course.id}/people`, label: "People" }];
}
