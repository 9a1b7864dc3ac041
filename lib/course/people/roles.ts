import type { Role } from "../../server/database.ts";

export const ROLE_NAMES: Record<Role, string> = {
  instructor: "Instructor",
  assistant: "Teaching assistant",
  student: "Student",
};
