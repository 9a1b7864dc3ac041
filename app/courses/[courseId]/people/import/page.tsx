import type { ReactNode } from "react";
import { loadTaughtCourse } from "../../../../../lib/course/courses/load-taught-course.ts";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { orNotFound } from "../../../../_pages/or-not-found.ts";
import { courseRequest, type CoursePageProps } from "../../course-request.ts";
import { peopleTrail } from "../people-trail.ts";
import { RosterImport } from "./roster-import.tsx";

export default async function ImportPage(props: CoursePageProps): Promise<ReactNode> {
  const course = await orNotFound(loadTaughtCourse(await courseRequest(props, "/people/import")));
  return (
    <>
      <PageHeading
        title="Import a roster"
        trail={peopleTrail(course)}
        detail="You see a preview before anything changes."
      />
      <RosterImport courseId={course.id} />
    </>
  );
}
