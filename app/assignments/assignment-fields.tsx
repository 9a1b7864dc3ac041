import type { ReactNode } from "react";
import type { AssignmentOverview } from "../../lib/course/assignments/load-assignment.ts";
import { MAX_ATTEMPTS_PER_PART, MAX_TITLE_LENGTH } from "../../lib/course/limits.ts";
import { listBank } from "../../lib/course/templates/catalog.ts";
import { Field } from "../_forms/field.tsx";
import { RadioGroup } from "../_forms/radio-group.tsx";
import { ProblemPicker } from "./problem-picker.tsx";

const SOLUTION_RELEASES = [
  {
    value: "finished",
    label: "Once the student has finished the problem",
    help: "Every part is at full credit or out of attempts, or you have closed the assignment.",
  },
  { value: "closed", label: "Once you close the assignment", help: "A closed assignment takes no more answers." },
  { value: "never", label: "Never", help: "Students still get feedback and hints." },
];

export async function AssignmentFields({ assignment }: { assignment?: AssignmentOverview }): Promise<ReactNode> {
  return (
    <>
      <Field label="Title" name="title" defaultValue={assignment?.title} maxLength={MAX_TITLE_LENGTH} required />
      <ProblemPicker bank={await listBank()} initial={assignment?.problems ?? []} />
      <Field
        label="Attempts per part"
        help="Leave it empty for no limit. Text that cannot be read uses no attempt."
        name="attemptsPerPart"
        type="number"
        className="short"
        placeholder="No limit"
        min={1}
        max={MAX_ATTEMPTS_PER_PART}
        defaultValue={assignment?.attemptsPerPart ?? ""}
      />
      <RadioGroup
        legend="Show worked solutions"
        name="solutionRelease"
        options={SOLUTION_RELEASES}
        defaultValue={assignment?.solutionRelease ?? "finished"}
      />
    </>
  );
}
