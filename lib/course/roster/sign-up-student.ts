import type { NewAccount } from "../accounts/account-fields.ts";
import { createAccount, prepareAccount } from "../accounts/create-account.ts";
import { requireCourseByJoinCode } from "./join-code.ts";
import { admitByCode } from "./join-course.ts";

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
  const userId = await admitByCode(courseId, prepared.email, (transaction) =>
    createAccount(transaction, { ...prepared, createdByCourseId: courseId }),
  );
  return { userId, courseId };
}
