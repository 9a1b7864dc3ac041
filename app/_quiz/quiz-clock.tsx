import type { ReactNode } from "react";
import { timeLeft } from "../../lib/course/rules/phase.ts";
import type { Terms } from "../../lib/course/rules/terms.ts";
import { LazyCountdown } from "./lazy-countdown.tsx";

/** The countdown and the rule of a quiz in progress. Nothing at any other time. */
export function QuizClock({ terms }: { terms: Terms }): ReactNode {
  const now = new Date();
  const left = timeLeft(terms, now);
  if (left === null) return null;
  return (
    <>
      <LazyCountdown endsAt={now.getTime() + left} renderedAt={now.getTime()} />

      <p className="note">
        Submit each part before your time is up. The last answer that you submit is the one that counts, and you see how
        you did after the quiz closes.
      </p>
    </>
  );
}
