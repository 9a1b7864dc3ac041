export { type FilledFile, fillScores } from "./fill-scores.ts";
export { GRADE_FORMATS, type GradeFormat } from "./formats.ts";
export type { GradedAssignment, GradedStudent, GradeSheet, LeftOutStudent, Score } from "./grade-sheet.ts";
export { type GradeFile, writeGrades } from "./write-grades.ts";
