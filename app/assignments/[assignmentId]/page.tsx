import Link from "next/link";
import type { ReactNode } from "react";
import { loadAssignment, type AssignmentOverview } from "../../../lib/course/assignments/load-assignment.ts";
import { totalEarned, totalPoints } from "../../../lib/course/scores/points.ts";
import { loadAssignmentScores } from "../../../lib/course/scores/score-tables.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { ContentsEntry } from "../../_components/contents-entry.tsx";
import { counted, dotted, earnedOf, scoreOrWorth, trailTo } from "../../_components/format.ts";
import { PageHeading } from "../../_components/page-heading.tsx";
import { ScoreTable } from "../../_components/score-table.tsx";
import { ActionForm } from "../../_forms/action-form.tsx";
import { orNotFound } from "../../_pages/or-not-found.ts";
import { setClosed } from "../actions.ts";
import { problemLength } from "../problem-line.tsx";

const SOLUTION_RULES = {
  never: "No worked solutions",
  finished: "Worked solution after each finished problem",
  closed: "Worked solutions after the assignment closes",
};

export default async function AssignmentPage(props: { params: Promise<{ assignmentId: string }> }): Promise<ReactNode> {
  const { assignmentId } = await props.params;
  const user = await requireUser(`/assignments/${assignmentId}`);
  const request = { userId: user.id, assignmentId };
  const assignment = await orNotFound(loadAssignment(request));
  const { problems } = assignment;
  const scores = assignment.role !== "student" && (await orNotFound(loadAssignmentScores(request)));
  return (
    <div className={scores ? "wide" : undefined}>
      <PageHeading title={assignment.title} trail={trailTo(assignment.course)} detail={rulesOf(assignment)}>
        {assignment.role === "instructor" && <InstructorActions assignment={assignment} />}
      </PageHeading>
      {assignment.isClosed && <p className="notice">This assignment is closed and takes no more answers.</p>}
      <ol className="contents numbered">
        {problems.map((problem) => (
          <ContentsEntry
            key={problem.id}
            href={`/problems/${problem.id}`}
            title={problem.title}
            detail={problemLength(problem)}
          >
            {scoreOrWorth(problem)}
          </ContentsEntry>
        ))}
      </ol>
      {scores ? (
        <section id="scores">
          <h2>Scores</h2>
          <p className="note">Open a score to see that student’s numbers and attempts.</p>
          <ScoreTable scores={scores} hrefOf={({ instanceId }) => `/instances/${instanceId}`} />
        </section>
      ) : (
        <p className="contents-total">Your score: {earnedOf(totalEarned(problems), totalPoints(problems))}</p>
      )}
    </div>
  );
}

function rulesOf({ attemptsPerPart, solutionRelease }: AssignmentOverview): string {
  const attempts = attemptsPerPart === null ? "Unlimited attempts" : `${counted(attemptsPerPart, "attempt")} per part`;
  return dotted(attempts, SOLUTION_RULES[solutionRelease]);
}

function InstructorActions({
  assignment: { id, isClosed, solutionRelease },
}: {
  assignment: AssignmentOverview;
}): ReactNode {
  const consequence = solutionRelease === "never" ? "" : " and can open the worked solutions";
  return (
    <>
      <Link className="button" href={`/assignments/${id}/edit`}>
        Edit
      </Link>
      <ActionForm
        action={setClosed.bind(null, id, !isClosed)}
        submitLabel={isClosed ? "Reopen assignment" : "Close assignment"}
        confirmation={isClosed ? undefined : `Close this assignment? Students then cannot answer${consequence}.`}
        isSecondary
      />
    </>
  );
}
