import type { ReactNode } from "react";
import { findFirstDate } from "../../../../lib/course/courses/copy/first-date.ts";
import { loadTaughtCourse } from "../../../../lib/course/courses/load-taught-course.ts";
import { MAX_TERM_LENGTH, MAX_TITLE_LENGTH } from "../../../../lib/course/limits.ts";
import { formatTime } from "../../../../lib/course/time/format-time.ts";
import { trailTo } from "../../../_components/format.ts";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { ActionForm } from "../../../_forms/action-form.tsx";
import { Field } from "../../../_forms/field.tsx";
import { orNotFound } from "../../../_pages/or-not-found.ts";
import { courseRequest, type CoursePageProps } from "../course-request.ts";
import { saveCopy } from "./actions.ts";

export default async function CopyCoursePage(props: CoursePageProps): Promise<ReactNode> {
  const course = await orNotFound(loadTaughtCourse(await courseRequest(props, "/copy")));
  const first = await findFirstDate(course.id);
  return (
    <>
      <PageHeading
        title="Copy to a new term"
        trail={trailTo(course)}
        detail="The copy has this course’s settings and its assignments, as drafts. It has no people but you, and no work."
      />
      <ActionForm action={saveCopy.bind(null, course.id)} submitLabel="Copy course">
        <Field label="Title" name="title" defaultValue={course.title} maxLength={MAX_TITLE_LENGTH} required />
        <Field label="New term (optional)" name="term" className="short" maxLength={MAX_TERM_LENGTH} />
        {first && (
          <Field
            label="New first date"
            help={`The first date is now ${formatTime(first, course.timeZone)}. Every date moves by the same number of days and keeps its time of day, so choose the same weekday.`}
            name="firstDate"
            type="date"
            className="short"
            required
          />
        )}
      </ActionForm>
    </>
  );
}
