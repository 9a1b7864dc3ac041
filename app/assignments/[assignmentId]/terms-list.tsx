import type { ReactNode } from "react";
import { formatPercent } from "../../../lib/course/rules/credit.ts";
import { isQuiz } from "../../../lib/course/rules/phase.ts";
import type { Terms } from "../../../lib/course/rules/terms.ts";
import { CourseTime } from "../../_components/course-time.tsx";
import { counted } from "../../_components/format.ts";

const RELEASES = {
  always: "At any time",
  attempted: "After your first attempt at a part",
  finished: "After each finished problem",
  closed: "After the close",
  never: "None",
};

/** The dates and rules that hold for the viewer. */
export function TermsList({ terms }: { terms: Terms }): ReactNode {
  const { opensAt, dueAt, closesAt, graceMinutes, timeLimitMinutes, solutionRelease } = terms;
  const time = (moment: Date | null): ReactNode => moment && <CourseTime moment={moment} timeZone={terms.timeZone} />;
  const closesWhenDue = closesAt?.getTime() === dueAt?.getTime();
  const facts = {
    Opens: time(opensAt),
    Due: time(dueAt),
    "Grace period": (dueAt ?? closesAt) && graceMinutes > 0 && counted(graceMinutes, "minute"),
    "Late work": dueAt && (closesWhenDue ? "Not accepted" : `Worth ${formatPercent(terms.lateCredit)}`),
    Closes: !closesWhenDue && time(closesAt),
    "Time limit": timeLimitMinutes && counted(timeLimitMinutes, "minute"),
    Attempts: describeAttempts(terms),
    Hints: RELEASES[terms.hintRelease],
    Solutions: RELEASES[isQuiz(terms) && solutionRelease === "finished" ? "closed" : solutionRelease],
  };
  return (
    <dl className="terms">
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function describeAttempts(terms: Terms): string {
  const limit = terms.attemptLimit === null ? "Unlimited" : `${terms.attemptLimit} per part`;
  if (terms.attemptLimit === 1) return limit;
  if (isQuiz(terms)) return `${limit}; the last one counts`;
  if (terms.attemptDecay === 0) return `${limit}; the best one counts`;
  return `${limit}, each worth ${formatPercent(terms.attemptDecay)} less than the one before; the best one counts`;
}
