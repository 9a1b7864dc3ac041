import type { Prisma } from "../../server/database.ts";
import { areResultsHeld, phaseOf, type Phase } from "../rules/phase.ts";
import { handSize, pointsPossible } from "../rules/pools.ts";
import { termsOf, type Allowances, type Terms } from "../rules/terms.ts";

/** An assignment as it stands for one member of its course. Staff have no extensions, so they see the class's dates. */
export interface AssignmentSummary {
  id: string;
  title: string;
  isDraft: boolean;
  terms: Terms;
  phase: Phase;
  isHeld: boolean;
  problemCount: number;
  points: number;
  /** The viewer's own score; null until they have answered something, and while it is held. */
  earned: number | null;
}

interface Viewer {
  allowances: Allowances;
  timeZone: string;
  /** Before any holding. */
  earned: number | null;
}

export function summarize(
  assignment: Prisma.AssignmentGetPayload<{ include: { problems: true } }>,
  { allowances, timeZone, earned }: Viewer,
): AssignmentSummary {
  const { id, title, isDraft, problems } = assignment;
  const [terms, now] = [termsOf(assignment, allowances, timeZone), new Date()];
  const isHeld = areResultsHeld(terms, now);
  return {
    id,
    title,
    isDraft,
    terms,
    phase: phaseOf(terms, now),
    isHeld,
    problemCount: handSize(problems),
    points: pointsPossible(problems),
    earned: isHeld ? null : earned,
  };
}
