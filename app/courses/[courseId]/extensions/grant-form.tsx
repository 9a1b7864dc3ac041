import type { ReactNode } from "react";
import type { CourseExtensions } from "../../../../lib/course/extensions/load-extensions.ts";
import { counted, dotted } from "../../../_components/format.ts";
import { ActionForm } from "../../../_forms/action-form.tsx";
import { Checklist } from "../../../_forms/checklist.tsx";
import { SelectField } from "../../../_forms/select-field.tsx";
import { grant } from "./actions.ts";
import { AllowanceFields } from "./allowance-fields.tsx";

interface GrantFormProps extends Omit<CourseExtensions, "extensions"> {
  /** The one to start with. */
  assignmentId: string;
}

export function GrantForm({ course, assignments, sections, students, assignmentId }: GrantFormProps): ReactNode {
  if (students.length === 0)
    return <p className="empty">Once the course has students, you can grant extensions here.</p>;
  const options = students.map(({ id, name, email, sectionId, hasAccount }) => ({
    value: id,
    label: name,
    help: dotted(email, sections.find((section) => section.id === sectionId)?.name, !hasAccount && "Not joined yet"),
  }));
  return (
    <ActionForm action={grant.bind(null, course.id)} submitLabel="Grant">
      <SelectField label="Assignment" name="assignmentId" defaultValue={assignmentId || assignments[0]?.id}>
        {assignments.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
        <option value="">Every timed quiz (extra time only)</option>
      </SelectField>
      <AllowanceFields timeZone={course.timeZone} />
      {sections.length > 0 && (
        <fieldset className="field section-choices">
          <legend>Whole sections</legend>
          {sections.map(({ id, name }) => (
            <label key={id} className="option">
              <input type="checkbox" name="sectionId" value={id} />
              <span>
                <bdi>{name}</bdi>{" "}
                <small>{counted(students.filter(({ sectionId }) => sectionId === id).length, "student")}</small>
              </span>
            </label>
          ))}
        </fieldset>
      )}
      <Checklist legend="Students" name="enrollmentId" searchLabel="Find a student" options={options} />
    </ActionForm>
  );
}
