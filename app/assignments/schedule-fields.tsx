import type { ReactNode } from "react";
import { MAX_GRACE_MINUTES, MAX_TIME_LIMIT_MINUTES } from "../../lib/course/limits.ts";
import { percentOf } from "../../lib/course/rules/credit.ts";
import type { AssignmentRules } from "../../lib/course/rules/terms.ts";
import { localTimeOf } from "../../lib/course/time/local-time.ts";
import { Field } from "../_forms/field.tsx";

export function ScheduleFields({ rules, timeZone }: { rules: AssignmentRules; timeZone: string }): ReactNode {
  const time = (moment: Date | null): { type: string; defaultValue: string } => ({
    type: "datetime-local",
    defaultValue: moment ? localTimeOf(moment, timeZone) : "",
  });
  return (
    <>
      <div className="form-heading">
        <h2>Dates</h2>
        <p className="note">All are optional, and in the course’s time zone, {timeZone.replaceAll("_", " ")}.</p>
      </div>
      <div className="field-grid">
        <Field label="Opens" name="opens" help="Until then students cannot see it." {...time(rules.opensAt)} />
        <Field label="Due" name="due" help="The whole of this minute is on time." {...time(rules.dueAt)} />
        <Field
          label="Closes"
          name="closes"
          help="If empty: when it is due, or never if there is late credit."
          {...time(rules.closesAt)}
        />
        <Field
          label="Late credit (%)"
          name="latePercent"
          help="What an answer between the due time and the close is worth."
          type="number"
          placeholder="0"
          min={0}
          max={100}
          step={0.1}
          defaultValue={percentOf(rules.lateCredit) || ""}
        />
        <Field
          label="Grace period (minutes)"
          name="graceMinutes"
          help="Added to the due time and the close."
          type="number"
          placeholder="0"
          min={0}
          max={MAX_GRACE_MINUTES}
          defaultValue={rules.graceMinutes || ""}
        />
        <Field
          label="Time limit (minutes)"
          name="timeLimitMinutes"
          help="Makes it a timed quiz: the last answer counts, and results are held until the close."
          type="number"
          placeholder="None"
          min={1}
          max={MAX_TIME_LIMIT_MINUTES}
          defaultValue={rules.timeLimitMinutes ?? ""}
        />
      </div>
    </>
  );
}
