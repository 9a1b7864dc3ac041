import Link from "next/link";
import type { ReactNode } from "react";
import { loadTaughtCourse } from "../../../../lib/course/courses/load-taught-course.ts";
import { trailTo } from "../../../_components/format.ts";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { ActionForm } from "../../../_forms/action-form.tsx";
import { orNotFound } from "../../../_pages/or-not-found.ts";
import { renewJoinCode, saveCourse } from "../../actions.ts";
import { CourseFields } from "../../course-fields.tsx";
import { courseRequest, type CoursePageProps } from "../course-request.ts";

export default async function CourseSettingsPage(props: CoursePageProps): Promise<ReactNode> {
  const course = await orNotFound(loadTaughtCourse(await courseRequest(props, "/settings")));
  return (
    <>
      <PageHeading title="Settings" trail={trailTo(course)} />
      <ActionForm action={saveCourse.bind(null, course.id)} submitLabel="Save">
        <CourseFields course={course} />
      </ActionForm>
      <section>
        <h2>Join code</h2>
        <ActionForm action={renewJoinCode.bind(null, course.id)} submitLabel="Replace the code" isSecondary>
          <p>
            The code is <code>{course.joinCode}</code>. If you replace it, the old code and link stop working, and those
            who have joined stay.
          </p>
        </ActionForm>
      </section>
      <section>
        <h2>Teach it again</h2>
        <Link className="button" href={`/courses/${course.id}/copy`}>
          Copy to a new term
        </Link>
      </section>
    </>
  );
}
