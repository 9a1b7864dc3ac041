import Link from "next/link";
import type { ReactNode } from "react";
import { MAX_SECTION_NAME_LENGTH } from "../../../../../lib/course/limits.ts";
import { loadStaffing } from "../../../../../lib/course/people/list-people.ts";
import { counted } from "../../../../_components/format.ts";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { ActionForm } from "../../../../_forms/action-form.tsx";
import { Field } from "../../../../_forms/field.tsx";
import { orNotFound } from "../../../../_pages/or-not-found.ts";
import { courseRequest, type CoursePageProps } from "../../course-request.ts";
import { peopleTrail } from "../people-trail.ts";
import { removeSection, saveNewSection, saveSectionName } from "./actions.ts";

const NAME = { name: "name", dir: "auto", maxLength: MAX_SECTION_NAME_LENGTH, autoComplete: "off", required: true };

export default async function SectionsPage(props: CoursePageProps): Promise<ReactNode> {
  const request = await courseRequest(props, "/people/sections");
  const { course, sections } = await orNotFound(loadStaffing(request, "instructor"));
  return (
    <>
      <PageHeading
        title="Sections"
        trail={peopleTrail(course)}
        detail="To move students, select them on the People page."
      />
      {sections.length === 0 ? (
        <p className="empty">No sections yet. Add one here, or import a roster that has a section column.</p>
      ) : (
        <ul className="contents compact">
          {sections.map(({ id, name, studentCount }) => (
            <li key={id} className="one-line">
              <ActionForm action={saveSectionName.bind(null, course.id, id)} submitLabel="Rename" isSecondary>
                <div className="field">
                  <input {...NAME} aria-label={`Name of section ${name}`} defaultValue={name} />
                </div>
              </ActionForm>
              <div className="section-aside">
                {studentCount > 0 ? (
                  <Link href={`/courses/${course.id}/people?section=${id}`}>{counted(studentCount, "student")}</Link>
                ) : (
                  <ActionForm action={removeSection.bind(null, course.id, id)} submitLabel="Delete" isSecondary />
                )}
              </div>
            </li>
          ))}
        </ul>
      )}
      <section className="one-line">
        <ActionForm key={sections.length} action={saveNewSection.bind(null, course.id)} submitLabel="Add section">
          <Field label="New section" {...NAME} />
        </ActionForm>
      </section>
    </>
  );
}
