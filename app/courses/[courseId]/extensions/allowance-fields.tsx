"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import type { AllowanceInput } from "../../../../lib/course/extensions/allowance.ts";
import { MAX_ATTEMPTS_PER_PART, MAX_EXTENSION_DAYS, MAX_TIME_FACTOR } from "../../../../lib/course/limits.ts";
import { Field } from "../../../_forms/field.tsx";
import { SelectField } from "../../../_forms/select-field.tsx";

type Kind = AllowanceInput["kind"];

export function AllowanceFields({ timeZone }: { timeZone: string }): ReactNode {
  const [kind, setKind] = useState<Kind>("days");
  const fields: Record<Kind, ComponentProps<typeof Field>> = {
    days: { label: "Days", help: "Due and close move, at the same time of day.", max: MAX_EXTENSION_DAYS },
    date: {
      label: "New due time",
      help: `In ${timeZone.replaceAll("_", " ")}.`,
      type: "datetime-local",
      min: undefined,
    },
    time: {
      label: "Factor",
      help: "1.5 turns 50 minutes into 75.",
      max: MAX_TIME_FACTOR,
      step: 0.01,
      defaultValue: 1.5,
    },
    attempts: { label: "Extra attempts per part", help: "On top of the class’s limit.", max: MAX_ATTEMPTS_PER_PART },
  };
  return (
    <div className="field-grid">
      <SelectField
        label="What to grant"
        name="kind"
        value={kind}
        onChange={(event) => setKind(event.target.value as Kind)}
      >
        <option value="days">More days</option>
        <option value="date">A later due time</option>
        <option value="time">Extra time in a quiz</option>
        <option value="attempts">Extra attempts</option>
      </SelectField>
      <Field key={kind} name="value" type="number" min={1} required {...fields[kind]} />
    </div>
  );
}
