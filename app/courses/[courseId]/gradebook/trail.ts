import type { CourseHeading } from "../../../../lib/course/courses/course-heading.ts";
import { trailTo, type Crumb } from "../../../_components/format.ts";

export function trailToGradebook(course: CourseHeading): Crumb[] {
  return [...trailTo(course), { href: `/courses/${course.id}/gradebook`, label: "Gradebook" }];
}
