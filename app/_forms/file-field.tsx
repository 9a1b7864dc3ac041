"use client";

import type { ChangeEvent, ComponentProps, ReactNode } from "react";
import { Field } from "./field.tsx";

interface FileFieldProps extends ComponentProps<typeof Field> {
  maxBytes: number;
  /** As people would write `maxBytes`. */
  limit: string;
}

/** Keeps its form from sending a file that the server would turn away unread. */
export function FileField({ maxBytes, limit, help, onChange, ...field }: FileFieldProps): ReactNode {
  function check(event: ChangeEvent<HTMLInputElement>): void {
    const size = event.target.files?.[0]?.size ?? 0;
    event.target.setCustomValidity(size > maxBytes ? `The file is larger than the limit of ${limit}.` : "");
    onChange?.(event);
  }

  return <Field type="file" help={`${help} At most ${limit}.`} onChange={check} {...field} />;
}
