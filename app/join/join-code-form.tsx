import type { ReactNode } from "react";
import { MAX_JOIN_CODE_LENGTH } from "../../lib/course/limits.ts";
import { ActionForm } from "../_forms/action-form.tsx";
import { Field } from "../_forms/field.tsx";
import { findCourse } from "./actions.ts";

export function JoinCodeForm(): ReactNode {
  return (
    <ActionForm action={findCourse} submitLabel="Continue" isSecondary>
      <Field
        label="Join code"
        name="joinCode"
        className="short"
        placeholder="XXXX-XXXX"
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        maxLength={MAX_JOIN_CODE_LENGTH}
        required
      />
    </ActionForm>
  );
}
