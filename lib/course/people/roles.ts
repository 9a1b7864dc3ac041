import type { Role } from "../../server/database.ts";

export const ROLES = ["student", "assistant", "instructor"] as const satisfies Role[];

export const ROLE_NAMES: Record<Role, string> = {
  instructor: "Instructor",
  assistant: "Teaching assistant",
  student: "Student",
};

export function describeRoleChange(from: Role, to: Role): string {
  return `Changed the role from ${ROLE_NAMES[from]} to ${ROLE_NAMES[to]}.`;
}
