import type { ReactNode } from "react";
import { MAX_EMAIL_LENGTH, MAX_NAME_LENGTH } from "../../../../lib/course/limits.ts";
import type { Details } from "../../../../lib/course/people/details.ts";
import { ROLE_NAMES, ROLES } from "../../../../lib/course/people/roles.ts";
import type { Role } from "../../../../lib/server/database.ts";
import { Field } from "../../../_forms/field.tsx";
import { textOf } from "../../../_forms/form-state.ts";
import { RadioGroup } from "../../../_forms/radio-group.tsx";

const ROLE_POWERS: Record<Role, string> = {
  student: "Works on the assignments.",
  assistant:
    "Sees work, answers reviews, overrides scores and grants extensions. Cannot change problems, settings or staff.",
  instructor: "Can do everything in this course.",
};

export function RoleField({ role }: { role: Role }): ReactNode {
  const options = ROLES.map((value) => ({ value, label: ROLE_NAMES[value], help: ROLE_POWERS[value] }));
  return <RadioGroup legend="Role" name="role" options={options} defaultValue={role} />;
}

export function DetailFields({ details }: { details?: Details }): ReactNode {
  const box = (name: keyof Details): object => ({ name, defaultValue: details?.[name] ?? "", autoComplete: "off" });
  return (
    <div className="field-pairs">
      <Field label="Full name" {...box("name")} dir="auto" maxLength={MAX_NAME_LENGTH} required />
      <Field label="Email (optional)" {...box("rosterEmail")} type="email" maxLength={MAX_EMAIL_LENGTH} />
      <Field label="Student ID (optional)" {...box("studentId")} maxLength={MAX_NAME_LENGTH} />
      <Field label="Username (optional)" {...box("login")} maxLength={MAX_EMAIL_LENGTH} />
    </div>
  );
}

export function detailsOf(form: FormData): Details {
  const optional = (name: keyof Details): string | null => textOf(form, name).trim() || null;
  return {
    name: textOf(form, "name"),
    rosterEmail: optional("rosterEmail"),
    studentId: optional("studentId"),
    login: optional("login"),
  };
}
