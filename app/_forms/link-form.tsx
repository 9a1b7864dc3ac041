"use client";

import { useState, type ReactNode } from "react";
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

  async function submit(previous: FormState, form: FormData): Promise<FormState> {
    const { link: made, ...state } = await action(previous, form);
    setLink(made);
    return state;
  }

  return (
    <ActionForm action={submit} {...button}>
      {children}
      {link && <ShareableLink key={link.path} label={`${link.label}, shown only now`} path={link.path} />}
    </ActionForm>
  );
}
