"use client";

import { startTransition, useActionState, type ReactNode, type SubmitEvent } from "react";
import type { FormAction } from "./form-state.ts";

interface ActionFormProps {
  action: FormAction;
  submitLabel: string;
  /** For a form that is not what its page is mainly for. */
  isSecondary?: boolean;
  /** Asked before the form is sent. */
  confirmation?: string;
  children?: ReactNode;
}

/** A form that shows its action's refusal and keeps what was typed. */
export function ActionForm({ action, submitLabel, isSecondary, confirmation, children }: ActionFormProps): ReactNode {
  const [{ error, notice }, dispatch, isPending] = useActionState(action, {});

  // Left to itself, React would empty the form after a refusal too.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isPending || (confirmation && !confirm(confirmation))) return;
    const form = new FormData(event.currentTarget);
    startTransition(() => dispatch(form));
  }

  return (
    <form className="form" action={dispatch} onSubmit={submit}>
      {children}
      {error && !isPending && (
        <p className="form-error" role="alert">
          {error}
        </p>
      )}
      <div className="actions">
        <button className={isSecondary ? "button" : "button primary"} aria-disabled={isPending}>
          {submitLabel}
        </button>
        <span className="note" role="status">
          {!isPending && notice}
        </span>
      </div>
    </form>
  );
}
