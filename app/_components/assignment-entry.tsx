import type { ReactNode } from "react";
import type { AssignmentSummary } from "../../lib/course/assignments/assignment-summary.ts";
import { ContentsEntry } from "./contents-entry.tsx";
import { describeDeadline } from "./deadline.ts";
import { dotted, scoreOrWorth } from "./format.ts";

interface AssignmentEntryProps {
  assignment: AssignmentSummary;
  /** Stands before the dates. */
  context: string;
}

/** An assignment in a list, with the viewer's own dates and score. */
export function AssignmentEntry({ assignment, context }: AssignmentEntryProps): ReactNode {
  const { id, title, isDraft, isHeld, terms } = assignment;
  const detail = dotted(
    isDraft && "Draft",
    context,
    describeDeadline(assignment),
    terms.isExtended && "Extended for you",
  );
  return (
    <ContentsEntry href={`/assignments/${id}`} title={title} detail={detail}>
      {isHeld && terms.clockEndsAt ? "Score held" : scoreOrWorth(assignment)}
    </ContentsEntry>
  );
}
