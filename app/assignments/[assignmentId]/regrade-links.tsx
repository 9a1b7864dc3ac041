import Link from "next/link";
import type { ReactNode } from "react";
import type { AssignmentRequest } from "../../../lib/course/access.ts";
import { listRegradableProblems } from "../../../lib/course/regrade/bank-update.ts";
import { orNotFound } from "../../_pages/or-not-found.ts";

/** For instructors. It opens by itself when the bank has a newer version of a problem. */
export async function RegradeLinks({ request }: { request: AssignmentRequest }): Promise<ReactNode> {
  const problems = await orNotFound(listRegradableProblems(request));
  return (
    <details className="disclosure" open={problems.some(({ hasBankUpdate }) => hasBankUpdate)}>
      <summary>Fix and regrade a problem</summary>
      <ul>
        {problems.map(({ id, title, hasBankUpdate }) => (
          <li key={id}>
            <Link href={`/problems/${id}/regrade`} prefetch={false}>
              Regrade <bdi>{title}</bdi>
            </Link>
            {hasBankUpdate && <span className="caution"> · Changed in the bank since it was assigned</span>}
          </li>
        ))}
      </ul>
    </details>
  );
}
