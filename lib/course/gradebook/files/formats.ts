// Shared with the forms, so this file imports nothing.

/** The name of each export format, as a menu shows it. */
export const GRADE_FORMATS = {
  csv: "CSV",
  xlsx: "Excel",
  canvas: "Canvas",
  moodle: "Moodle",
  blackboard: "Blackboard",
  brightspace: "Brightspace",
};

export type GradeFormat = keyof typeof GRADE_FORMATS;
