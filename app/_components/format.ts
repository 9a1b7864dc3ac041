import type { CourseHeading } from "../../lib/course/courses/course-heading.ts";
import { formatPoints } from "../../lib/course/scores/points.ts";

export { formatPoints };

/** "1 point", "2.5 points". */
export function counted(count: number, noun: string): string {
  return `${formatPoints(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "2 of 4 points". */
export function earnedOf(earned: number, points: number): string {
  return `${formatPoints(earned)} of ${counted(points, "point")}`;
}

/** What something is worth, with the score once there is one. */
export function scoreOrWorth({ earned, points }: { earned: number | null; points: number }): string {
  return earned === null ? counted(points, "point") : earnedOf(earned, points);
}

/** Joins whichever facts there are. */
export function dotted(...facts: (string | false | null | undefined)[]): string {
  return facts.filter(Boolean).join(" · ");
}

export interface Crumb {
  href: string;
  label: string;
}

export function trailTo(course: CourseHeading, assignment?: { id: string; title: string }): Crumb[] {
  const trail = [{ href: `/courses/${course.id}`, label: course.title }];
  return assignment ? [...trail, { href: `/assignments/${assignment.id}`, label: assignment.title }] : trail;
}
