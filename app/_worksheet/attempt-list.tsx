import type { ReactNode } from "react";
import type { AttemptView } from "../../lib/course/attempts/attempt-view.ts";
import type { AnswerInput } from "../../lib/problem/present/views.ts";
import { InlineHtml, Prose } from "../_components/html.tsx";
import { splitAnswer } from "./inputs/control.ts";
import { cellsOf, describeHandle } from "./inputs/figure-cells.ts";
import { outcomeOf, VerdictLabel } from "./verdict.tsx";

export function AttemptList({ attempts, input }: { attempts: AttemptView[]; input: AnswerInput }): ReactNode {
  return (
    <ol className="attempts">
      {attempts.map((attempt) => (
        <li key={attempt.submissionKey}>
          <span className="attempt-number">{attempt.number ?? "–"}</span>
          <div className="attempt-text">
            <TypedAnswer attempt={attempt} input={input} />
          </div>
          <VerdictLabel outcome={outcomeOf(attempt)} />
          <div className="attempt-detail">
            <Prose html={attempt.feedbackHtml} />
            <p className="note">
              <time dateTime={attempt.receivedAt}>{attempt.receivedText}</time>
              {attempt.worthNote && ` · ${attempt.worthNote}`}
              {attempt.mistake && ` · Diagnosed as ${attempt.mistake}`}
            </p>
          </div>
        </li>
      ))}
    </ol>
  );
}

function TypedAnswer({ attempt: { text, reading }, input }: { attempt: AttemptView; input: AnswerInput }): ReactNode {
  if (input.kind === "figure" && reading)
    return input.handles.map((_, handle) => (
      <div key={handle}>{describeHandle(handle, cellsOf(text, input), input)}</div>
    ));
  const chosen = input.kind === "choice" ? input.options.filter(({ id }) => splitAnswer(text).includes(id)) : [];
  if (chosen.length > 0) return <InlineHtml html={chosen.map(({ labelHtml }) => labelHtml).join("; ")} />;
  return (
    <>
      <code>{text}</code>
      {reading && reading !== text && <span className="note"> read as {reading}</span>}
    </>
  );
}
