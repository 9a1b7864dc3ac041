import type { ReactNode } from "react";
import { loadTaughtCourse } from "../../../../../lib/course/courses/load-taught-course.ts";
import { suggestAccountLinks, type Candidate } from "../../../../../lib/course/people/link-accounts.ts";
import type { PreviewPerson } from "../../../../../lib/course/roster/import/import-preview.ts";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { ActionForm } from "../../../../_forms/action-form.tsx";
import { orNotFound } from "../../../../_pages/or-not-found.ts";
import { courseRequest, type CoursePageProps } from "../../course-request.ts";
import { PAIR_CAUTION, PairTable } from "../pair-table.tsx";
import { peopleTrail } from "../people-trail.ts";
import { SelectAll } from "../select-all.tsx";
import { linkSelected } from "./actions.ts";

export default async function LinkAccountsPage(props: CoursePageProps): Promise<ReactNode> {
  const request = await courseRequest(props, "/people/link");
  const [course, suggestions] = await orNotFound(
    Promise.all([loadTaughtCourse(request), suggestAccountLinks(request)]),
  );
  const pairs = suggestions.map(({ listed, known, likeness }) => ({
    key: listed.id,
    box: <input type="checkbox" name="pair" value={`${listed.id} ${known.id}`} aria-label={`Link ${listed.name}`} />,
    listed: described(listed),
    known: described(known),
    likeness,
  }));
  return (
    <>
      <PageHeading
        title="Link accounts"
        trail={peopleTrail(course)}
        detail="A linked student keeps their work, and takes the roster’s name, identifiers, section and extensions."
      />
      {pairs.length === 0 ? (
        <p className="empty">Nobody who joined by the code looks like a rostered student who has yet to join.</p>
      ) : (
        <ActionForm action={linkSelected.bind(null, course.id)} submitLabel="Link the ticked accounts">
          <p>{PAIR_CAUTION}</p>
          <PairTable selectAll={<SelectAll name="pair" label="Select all" />} pairs={pairs} />
        </ActionForm>
      )}
    </>
  );
}

function described({ name, email, studentId, login }: Candidate): PreviewPerson {
  return { name, facts: [email, studentId, login].filter((fact) => fact !== null) };
}
