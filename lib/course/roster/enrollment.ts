import type { Prisma, Role } from "../../server/database.ts";
import type { Person } from "../accounts/create-account.ts";

export function enrollmentFor({ id, name, email }: Person, role: Role): Prisma.EnrollmentCreateManyCourseInput {
  return { userId: id, name, email, role };
}
