import type { ReactNode } from "react";
import { MAX_ATTEMPTS_PER_PART } from "../../lib/course/limits.ts";
import { percentOf } from "../../lib/course/rules/credit.ts";
import type { AssignmentRules } from "../../lib/course/rules/terms.ts";
import { Field } from "../_forms/field.tsx";
import { SelectField } from "../_forms/select-field.tsx";

export function AttemptFields({ rules }: { rules: AssignmentRules }): ReactNode {
  return (
    <>
      <div className="form-heading">
        <h2>Attempts and help</h2>
      </div>
      <div className="field-grid">
        <Field
          label="Attempts per part"
          help="Text that cannot be read uses no attempt."
          name="attemptsPerPart"
          type="number"
          placeholder="No limit"
          min={1}
          max={MAX_ATTEMPTS_PER_PART}
          defaultValue={rules.attemptsPerPart ?? ""}
        />
        <Field
          label="Decay (%)"
          help="10 makes attempts worth 100%, 90%, 81%…"
          name="decayPercent"
          type="number"
          placeholder="0"
          min={0}
          max={100}
          step={0.1}
          defaultValue={percentOf(rules.attemptDecay) || ""}
        />
        <SelectField label="Show hints" name="hintRelease" help="Hints cost nothing." defaultValue={rules.hintRelease}>
          <option value="always">At any time</option>
          <option value="attempted">After a first attempt at the part</option>
          <option value="closed">After the close</option>
          <option value="never">Never</option>
        </SelectField>
        <SelectField
          label="Show worked solutions"
          name="solutionRelease"
          help="Never while the student can still earn credit on the problem."
          defaultValue={rules.solutionRelease}
        >
          <option value="finished">Once the problem is finished</option>
          <option value="closed">After the close</option>
          <option value="never">Never</option>
        </SelectField>
      </div>
    </>
  );
}
