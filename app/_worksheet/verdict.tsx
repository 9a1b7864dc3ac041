import type { ReactNode } from "react";
import type { CellVerdict } from "../../lib/course/attempts/attempt-view.ts";

// Each has its own shape and words, so that none rests on color.
const APPEARANCES = {
  correct: { label: "Correct", path: "M3 8.5l3.5 3.5L13 4.5" },
  carried: { label: "Carried forward", path: "M3 3v7h9.5M9.5 6.5L13 10l-3.5 3.5" },
  partial: { label: "Partly correct", path: "M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11v11M6 4v8M4.2 5.5v5" },
  incorrect: { label: "Incorrect", path: "M4 4l8 8M12 4l-8 8" },
  unreadable: { label: "Not read", path: "M5.3 5.5a2.7 2.7 0 114 2.4C8.5 8.4 8 8.9 8 10M8 13v.1" },
  held: { label: "Saved", path: "M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11M8 5v3l2 1.5" },
  blank: { label: "Empty", path: "M4 8h8" },
};

export type Outcome = keyof typeof APPEARANCES;

export function outcomeOf({ verdict, credit }: { verdict: CellVerdict | "held"; credit: number }): Outcome {
  return verdict === "incorrect" && credit > 0 ? "partial" : verdict;
}

export function VerdictLabel({ outcome }: { outcome: Outcome }): ReactNode {
  const { label, path } = APPEARANCES[outcome];
  return (
    <strong className="verdict" data-outcome={outcome}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
      {label}
    </strong>
  );
}
