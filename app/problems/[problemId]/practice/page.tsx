import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { loadPractice } from "../../../../lib/course/practice/practice-rounds.ts";
import { MAX_PRACTICE_ROUNDS } from "../../../../lib/course/practice/practice-rule.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { trailTo } from "../../../_components/format.ts";
import { Prose } from "../../../_components/html.tsx";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { ActionForm } from "../../../_forms/action-form.tsx";
import { orNotFound } from "../../../_pages/or-not-found.ts";
import { drawFreshPractice } from "../../../_practice/actions.ts";
import { WorksheetForm } from "../../../_worksheet/worksheet-form.tsx";
import { ReferenceLinks } from "../../../reference/reference-links.tsx";

export default async function PracticePage({ params }: { params: Promise<{ problemId: string }> }): Promise<ReactNode> {
  const { problemId } = await params;
  const scoredPath = `/problems/${problemId}`;
  const user = await requireUser(`${scoredPath}/practice`);
  const practice = (await orNotFound(loadPractice({ userId: user.id, problemId }))) ?? redirect(scoredPath);
  const { course, assignment, round, worksheet } = practice;
  const { problem, ...progress } = worksheet;
  return (
    <article>
      <PageHeading
        title={`Practice: ${problem.title}`}
        trail={trailTo(course, assignment)}
        detail={`Set ${round} of at most ${MAX_PRACTICE_ROUNDS}`}
      />
      <div className="notice">
        <p>These are not your assigned numbers. Nothing here counts.</p>
        <ActionForm action={drawFreshPractice.bind(null, problemId)} submitLabel="New numbers" isSecondary />
      </div>
      <section aria-label="Statement" className="statement">
        <Prose html={problem.statementHtml} />
      </section>
      <WorksheetForm key={worksheet.instanceId} parts={problem.parts} {...progress} />
      <ReferenceLinks />
      <nav className="pager" aria-label="Problems">
        <Link href={scoredPath}>← Back to your assigned numbers</Link>
      </nav>
    </article>
  );
}
