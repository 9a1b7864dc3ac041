import Link from "next/link";
import type { ReactNode } from "react";
import { searchBank } from "../../lib/course/bank/search-bank.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { counted } from "../_components/format.ts";
import { PageHeading } from "../_components/page-heading.tsx";
import { orNotFound } from "../_pages/or-not-found.ts";
import { queryText, type QueryProps } from "../_pages/query.ts";
import { BankFilters } from "./bank-filters.tsx";
import { BankLine } from "./bank-line.tsx";
import { BANK, READY_COURSE } from "./paths.ts";

export default async function BankPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const user = await requireUser(BANK.href);
  const query = await searchParams;
  const filter = {
    words: queryText(query, "q"),
    topic: queryText(query, "topic"),
    difficulty: queryText(query, "difficulty"),
    maxMinutes: Number(queryText(query, "minutes")) || undefined,
  };
  const areas = await orNotFound(searchBank({ userId: user.id, filter }));
  const count = areas.flatMap(({ entries }) => entries).length;
  return (
    <>
      <PageHeading title={BANK.label} detail="Open a problem to try it, read its solution and add it to an assignment.">
        <Link className="button" href={READY_COURSE.href}>
          See the 12-week course
        </Link>
      </PageHeading>
      <BankFilters filter={filter} />
      <p className={count === 0 ? "empty" : "note"} role="status">
        {count === 0 ? "No problem matches" : counted(count, "problem")}.{" "}
        {Object.values(filter).some(Boolean) && <Link href={BANK.href}>Show the whole bank</Link>}
      </p>
      {areas.map(({ title, entries }) => (
        <section key={title}>
          <h2>{title}</h2>
          <ul className="contents compact bank-lines">
            {entries.map((entry) => (
              <BankLine key={entry.bankId} entry={entry} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
