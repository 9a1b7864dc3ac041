import type { ReactNode } from "react";
import { loadExtensions } from "../../../../lib/course/extensions/load-extensions.ts";
import { formatTime } from "../../../../lib/course/time/format-time.ts";
import { dotted, trailTo } from "../../../_components/format.ts";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { ActionForm } from "../../../_forms/action-form.tsx";
import { Checklist } from "../../../_forms/checklist.tsx";
import { orNotFound } from "../../../_pages/or-not-found.ts";
import { queryText, type QueryProps } from "../../../_pages/query.ts";
import { courseRequest, type CoursePageProps } from "../course-request.ts";
import { revoke } from "./actions.ts";
import { GrantForm } from "./grant-form.tsx";

export default async function ExtensionsPage(props: CoursePageProps & QueryProps): Promise<ReactNode> {
  const { extensions, ...choices } = await orNotFound(loadExtensions(await courseRequest(props, "/extensions")));
  const { course } = choices;
  const options = extensions.map(({ id, studentName, description, dueAt }) => ({
    value: id,
    label: studentName,
    help: dotted(description, dueAt && `due ${formatTime(dueAt, course.timeZone)}`),
  }));
  return (
    <>
      <PageHeading
        title="Extensions"
        trail={trailTo(course)}
        detail="An extension also covers work already done. Two of one kind do not add up: the student gets the more generous."
      />
      <GrantForm {...choices} assignmentId={queryText(await props.searchParams, "assignment")} />
      <section aria-labelledby="granted">
        <h2 id="granted">Granted</h2>
        {options.length === 0 ? (
          <p className="empty">Nobody has an extension.</p>
        ) : (
          <ActionForm
            action={revoke.bind(null, course.id)}
            submitLabel="Revoke"
            confirmation="Revoke the chosen extensions? Work that only they made on time then counts as late."
            isSecondary
          >
            <Checklist
              legend="Choose any to revoke"
              name="extensionId"
              searchLabel="Find an extension"
              options={options}
            />
          </ActionForm>
        )}
      </section>
    </>
  );
}
