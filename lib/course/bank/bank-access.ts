import { database } from "../../server/database.ts";
import { enrollmentOf } from "../access.ts";
import { recordId } from "../input.ts";
import { found } from "../refusal.ts";
import { listBank, type BankEntry } from "../templates/catalog.ts";

export interface BankRequest {
  userId: string;
}

export interface BankProblemRequest extends BankRequest {
  bankId: string;
}

/** The bank shows keys, so it exists only for those who can create a course or are the instructor of one. */
export async function requireBankAccess({ userId }: BankRequest): Promise<void> {
  const mayTeach = [{ canTeach: true }, { enrollments: { some: enrollmentOf(userId, "instructor") } }];
  found(await database().user.findFirst({ where: { id: recordId(userId), OR: mayTeach }, select: { id: true } }));
}

export async function findBankEntry(request: BankProblemRequest): Promise<BankEntry> {
  await requireBankAccess(request);
  return found((await listBank([request.bankId])).at(0));
}
