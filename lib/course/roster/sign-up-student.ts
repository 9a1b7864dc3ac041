import { database } from "../../server/database.ts";
import type { NewAccount } from "../accounts/account-fields.ts";
import { createAccount, prepareAccount } from "../accounts/create-account.ts";
import { enrollmentFor } from "./enrollment.ts";
import { requireCourseByJoinCode } from "./join-code.ts";

interface StudentSignUp {
  joinCode: string;
  account: NewAccount;
}

/** Makes an account that is enrolled in the code's course. */
export async function signUpStudent({
  joinCode,
  account,
}: StudentSignUp): Promise<{ userId: string; courseId: string }> {
  const { id: courseId } = await requireCourseByJoinCode(joinCode);
  const prepared = await prepareAccount(account);
  return database().$transaction(async (transaction) => {
    const person = await createAccount(transaction, { ...prepared, createdByCourseId: courseId });
    await transaction.enrollment.create({ data: { courseId, ...enrollmentFor(person, "student") } });
    return { userId: person.id, courseId };
  });
}
