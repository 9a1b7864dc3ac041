import { found } from "../refusal.ts";
import { listBank, type BankEntry } from "../templates/catalog.ts";
import { requireBankAccess, type BankRequest } from "./bank-access.ts";
import weeks from "./twelve-weeks.json" with { type: "json" };

export interface Week {
  /** The title of its assignment. */
  title: string;
  entries: BankEntry[];
  minutes: number;
}

/** The 12-week course, with the bank's problems as they stand now. */
export async function loadReadyCourse(request: BankRequest): Promise<Week[]> {
  await requireBankAccess(request);
  const bank = await listBank(weeks.flatMap(({ problems }) => problems));
  return weeks.map(({ title, problems }, index) => {
    const entries = problems.map((bankId) => found(bank.find((entry) => entry.bankId === bankId)));
    const minutes = entries.reduce((sum, entry) => sum + (entry.minutes ?? 0), 0);
    return { title: `Week ${index + 1}: ${title}`, entries, minutes };
  });
}
