import type { ReactNode } from "react";
import { loadOwnGrades } from "../../../../lib/course/gradebook/load-gradebook.ts";
import { trailTo } from "../../../_components/format.ts";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { StudentGrades } from "../../../_gradebook/student-grades.tsx";
import { orNotFound } from "../../../_pages/or-not-found.ts";
import { courseRequest, type CoursePageProps } from "../course-request.ts";

export default async function OwnGradesPage(props: CoursePageProps): Promise<ReactNode> {
  const gradebook = await orNotFound(loadOwnGrades(await courseRequest(props, "/grades")));
  return (
    <>
      <PageHeading title="Your grades" trail={trailTo(gradebook.course)} />
      <StudentGrades gradebook={gradebook} row={gradebook.rows[0]} />
    </>
  );
}
