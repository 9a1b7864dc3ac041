"use client";

import type { ChangeEvent, ReactNode } from "react";

/** Sets every box called `name` in its form. */
export function SelectAll({ name, label }: { name: string; label?: string }): ReactNode {
  function setAll({ currentTarget: { form, checked } }: ChangeEvent<HTMLInputElement>): void {
    for (const box of form?.querySelectorAll<HTMLInputElement>(`input[name="${name}"]`) ?? []) box.checked = checked;
  }

  return <input type="checkbox" aria-label={label} onChange={setAll} />;
}
