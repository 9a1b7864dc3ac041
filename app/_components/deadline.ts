import { formatPercent } from "../../lib/course/rules/credit.ts";
import { isQuiz, type Phase } from "../../lib/course/rules/phase.ts";
import type { Terms } from "../../lib/course/rules/terms.ts";
import { formatTime } from "../../lib/course/time/format-time.ts";
import { dotted } from "./format.ts";

/** Where someone stands against their dates, in one line. */
export function describeDeadline({ terms, phase }: { terms: Terms; phase: Phase }): string {
  const dated = (words: string, moment: Date | null): string | null =>
    moment && `${words} ${formatTime(moment, terms.timeZone)}`;
  const due = dated("Due", terms.dueAt) ?? dated("Closes", terms.closesAt);
  const wasDue = dated("Was due", terms.dueAt);
  switch (phase) {
    case "unopened":
      return dotted(dated("Opens", terms.opensAt), due);
    case "not-started":
      return dotted(`Timed quiz, ${terms.timeLimitMinutes} min`, due);
    case "open":
      return dotted(isQuiz(terms) && "Quiz in progress", due);
    case "late":
      return dotted(wasDue, describeLateCredit(terms), dated("Closes", terms.closesAt));
    case "time-up":
      return dotted("Time is up", dated("Results after", terms.closesAt));
    case "closed":
      return dotted("Closed", wasDue);
  }
}

function describeLateCredit({ lateCredit }: Terms): string {
  return lateCredit === 0 ? "Late answers earn no credit" : `Late answers are worth ${formatPercent(lateCredit)}`;
}
