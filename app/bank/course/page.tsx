import type { ReactNode } from "react";
import { listDestinations } from "../../../lib/course/bank/destinations.ts";
import { loadReadyCourse } from "../../../lib/course/bank/ready-course.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { counted, dotted } from "../../_components/format.ts";
import { PageHeading } from "../../_components/page-heading.tsx";
import { ActionForm } from "../../_forms/action-form.tsx";
import { Field } from "../../_forms/field.tsx";
import { orNotFound } from "../../_pages/or-not-found.ts";
import { queryText, type QueryProps } from "../../_pages/query.ts";
import { BankLine } from "../bank-line.tsx";
import { CourseSelect, NoCourseYet } from "../course-select.tsx";
import { BANK, READY_COURSE } from "../paths.ts";
import { adoptCourse } from "./actions.ts";

export default async function ReadyCoursePage({ searchParams }: QueryProps): Promise<ReactNode> {
  const request = { userId: (await requireUser(READY_COURSE.href)).id };
  const [weeks, courses] = await orNotFound(Promise.all([loadReadyCourse(request), listDestinations(request)]));
  const problemCount = weeks.flatMap(({ entries }) => entries).length;
  return (
    <>
      <PageHeading
        title={READY_COURSE.label}
        trail={[BANK]}
        detail={`${counted(problemCount, "problem")} that cover every topic, as one assignment a week. Adopting it adds them to your course as drafts, which you can change before students see them.`}
      />
      {courses.length === 0 ? (
        <NoCourseYet />
      ) : (
        <div className="adoption">
          <ActionForm action={adoptCourse} submitLabel="Adopt the course">
            <CourseSelect courses={courses} defaultValue={queryText(await searchParams, "course")} />
            <Field
              label="Week 1 is due (optional)"
              help="In the course’s time zone. Each later week is due seven days on, at the same time of day."
              type="datetime-local"
              name="firstDue"
            />
          </ActionForm>
        </div>
      )}
      {weeks.map(({ title, entries, minutes }) => (
        <section key={title} className="week">
          <h2>{title}</h2>
          <p className="note">{dotted(counted(entries.length, "problem"), `about ${minutes} min`)}</p>
          <ol className="contents compact numbered bank-lines">
            {entries.map((entry) => (
              <BankLine key={entry.bankId} entry={entry} />
            ))}
          </ol>
        </section>
      ))}
    </>
  );
}
