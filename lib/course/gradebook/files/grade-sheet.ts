/** Points earned, "excused", or null for no score. */
export type Score = number | "excused" | null;

export interface GradedAssignment {
  title: string;
  pointsPossible: number;
}

/** Identifiers are as the roster reader gave them. */
export interface GradedStudent {
  name: string;
  givenName: string | null;
  familyName: string | null;
  email: string | null;
  login: string | null;
  studentId: string | null;
  /** Canvas's own `ID`. */
  lmsId: string | null;
  section: string | null;
  /** One for each assignment, in their order. */
  scores: Score[];
  /** The course total in percent, from 0 to 100. */
  total: number | null;
}

export interface GradeSheet {
  assignments: GradedAssignment[];
  students: GradedStudent[];
}

/** A student whose scores are not in a file. */
export interface LeftOutStudent {
  /** The place in `GradeSheet.students`. */
  index: number;
  name: string;
  reason: string;
}

/** Four decimals keep every score a course can give, and drop the noise of binary fractions. */
export function roundedPoints(points: number): number {
  return Number(points.toFixed(4));
}
