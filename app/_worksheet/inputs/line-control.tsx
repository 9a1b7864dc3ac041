import { useId, type ReactNode } from "react";
import type { ExpressionInput, NumberInput } from "../../../lib/problem/present/views.ts";
import { InlineHtml } from "../../_components/html.tsx";
import { VERBATIM, type ControlProps } from "./control.ts";
import { LiveReading, preloadReader } from "./live-reading.tsx";

/** One box, for a number or an expression, between its symbol and its unit. */
export function LineControl(props: ControlProps<NumberInput | ExpressionInput>): ReactNode {
  const { input, label, text, onChange, isLocked, decimalMark, graded } = props;
  const id = useId();
  const isUnitRequired = input.kind === "number" && input.asked.unitRequired;
  const isExplainedBelow = graded?.verdict === "unreadable" && graded.text === text;
  return (
    <>
      <div className="answer-line">
        {input.symbolHtml && (
          <span className="answer-symbol">
            <InlineHtml html={input.symbolHtml} /> =
          </span>
        )}
        <input
          {...VERBATIM}
          aria-label={label}
          aria-describedby={`${id}-unit ${id}-reading`}
          placeholder={isUnitRequired ? "number and unit" : undefined}
          value={text}
          readOnly={isLocked}
          onFocus={preloadReader}
          onChange={(event) => onChange(event.target.value)}
        />
        <span id={`${id}-unit`} className="answer-unit">
          {!isUnitRequired && <InlineHtml html={input.unitHtml} />}
        </span>
      </div>
      <LiveReading
        id={`${id}-reading`}
        text={isLocked || isExplainedBelow ? "" : text}
        input={input}
        decimalMark={decimalMark}
      />
    </>
  );
}
