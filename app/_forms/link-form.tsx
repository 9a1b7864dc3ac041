"use client";

import { Fragment, useState, type ReactNode } from "react";
import { ShareableLink } from "../_components/shareable-link.tsx";
import { ActionForm } from "./action-form.tsx";
import type { FormState, LinkState } from "./form-state.ts";

interface LinkFormProps {
  action: (previous: FormState, form: FormData) => Promise<LinkState>;
  submitLabel: string;
  isSecondary?: boolean;
  children?: ReactNode;
}

/** A form whose action may make a one-time link, which is then shown for copying. */
export function LinkForm({ action, children, ...button }: LinkFormProps): ReactNode {
  const [link, setLink] = useState<LinkState["link"]>();
  const [successCount, setSuccessCount] = useState(0);

  async function submit(previous: FormState, form: FormData): Promise<FormState> {
    const { link: made, ...state } = await action(previous, form);
    setLink(made);
    if (!state.error) setSuccessCount(successCount + 1);
    return state;
  }

  return (
    <ActionForm action={submit} {...button}>
      {/* Emptied after a success, so that a second press does not invite the same person again. */}
      <Fragment key={successCount}>{children}</Fragment>
      {link && <ShareableLink key={link.path} label={`${link.label}, shown only now`} path={link.path} />}
    </ActionForm>
  );
}
