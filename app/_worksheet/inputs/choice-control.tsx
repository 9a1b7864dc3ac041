import { useId, type ReactNode } from "react";
import type { ChoiceInput } from "../../../lib/problem/present/views.ts";
import { InlineHtml } from "../../_components/html.tsx";
import { joinAnswer, splitAnswer, type ControlProps } from "./control.ts";

const NONE = { id: "none", labelHtml: "None of these" };

export function ChoiceControl({ input, label, text, onChange, isLocked }: ControlProps<ChoiceInput>): ReactNode {
  const name = useId();
  const chosen = splitAnswer(text);

  function choose(id: string, isChosen: boolean): void {
    if (!input.multiple || id === NONE.id) return onChange(isChosen ? id : "");
    const ids = input.options.map((option) => option.id);
    onChange(joinAnswer(ids.filter((other) => (other === id ? isChosen : chosen.includes(other)))));
  }

  return (
    <div role={input.multiple ? "group" : "radiogroup"} aria-label={label}>
      {input.multiple && <p className="note">Choose all that apply.</p>}
      {(input.multiple ? [...input.options, NONE] : input.options).map(({ id, labelHtml }) => (
        <label key={id} className="option">
          <input
            type={input.multiple ? "checkbox" : "radio"}
            name={name}
            checked={chosen.includes(id)}
            disabled={isLocked && !chosen.includes(id)}
            aria-disabled={isLocked}
            onChange={(event) => !isLocked && choose(id, event.target.checked)}
          />
          <InlineHtml html={labelHtml} />
        </label>
      ))}
    </div>
  );
}
