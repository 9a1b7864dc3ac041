export const INSTRUCTOR = ["instructor"] as const;
export const STAFF = [...INSTRUCTOR, "assistant"] as const;
/** The student whose work the table's ids name. */
export const OWNER = ["owner"] as const;
export const STUDENTS = [...OWNER, "classmate", "student view"] as const;
export const MEMBERS = [...STAFF, ...STUDENTS] as const;
export const ADMINISTRATOR = ["administrator"] as const;
export const TEACHERS = [...INSTRUCTOR, ...ADMINISTRATOR, "other instructor"] as const;
export const SIGNED_IN = [
  ...MEMBERS,
  ...ADMINISTRATOR,
  "dropped student",
  "removed instructor",
  "other instructor",
  "other student",
] as const;
export const EVERYONE = [...SIGNED_IN, "signed out"] as const;
export const NOBODY = [] as const;

export type Role = (typeof EVERYONE)[number];
