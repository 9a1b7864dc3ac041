import type { ReactNode } from "react";
import { loadAssignment } from "../../../lib/course/assignments/load-assignment.ts";
import { poolName } from "../../../lib/course/rules/pool-name.ts";
import { loadAssignmentScores } from "../../../lib/course/scores/score-tables.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { ContentsEntry } from "../../_components/contents-entry.tsx";
import { counted, dotted, earnedOf, scoreOrWorth, trailTo } from "../../_components/format.ts";
import { PageHeading } from "../../_components/page-heading.tsx";
import { ScoreTable } from "../../_components/score-table.tsx";
import { StaffNavigation } from "../../_navigation/staff-navigation.tsx";
import { orNotFound } from "../../_pages/or-not-found.ts";
import { QuizClock } from "../../_quiz/quiz-clock.tsx";
import { PracticePanel } from "../../_practice/practice-panel.tsx";
import { problemLength } from "../problem-line.tsx";
import { AssignmentNotice } from "./assignment-notice.tsx";
import { RegradeLinks } from "./regrade-links.tsx";
import { StaffActions } from "./staff-actions.tsx";
import { TermsList } from "./terms-list.tsx";

export default async function AssignmentPage(props: { params: Promise<{ assignmentId: string }> }): Promise<ReactNode> {
  const { assignmentId } = await props.params;
  const user = await requireUser(`/assignments/${assignmentId}`);
  const request = { userId: user.id, assignmentId };
  const assignment = await orNotFound(loadAssignment(request));
  const { problems, terms, points } = assignment;
  const detail = dotted(
    counted(assignment.problemCount, "problem") +
      (problems.length > assignment.problemCount ? " for each student" : ""),
    counted(points, "point"),
    terms.isExtended && "Your extension is included below",
  );
  const scores = assignment.role !== "student" && (await orNotFound(loadAssignmentScores(request)));
  return (
    <>
      <StaffNavigation courseId={assignment.course.id} />
      <div className={scores ? "wide" : undefined}>
        <PageHeading title={assignment.title} trail={trailTo(assignment.course)} detail={detail}>
          {scores && <StaffActions assignment={assignment} />}
        </PageHeading>
        <QuizClock terms={terms} />
        <TermsList terms={terms} />
        <AssignmentNotice assignment={assignment} />
        <ol className="contents numbered" hidden={problems.length === 0}>
          {problems.map((problem) => (
            <ContentsEntry
              key={problem.id}
              href={`/problems/${problem.id}`}
              title={problem.title}
              detail={dotted(
                problemLength(problem),
                scores && problem.pool !== null && `${poolName(problem.pool)}, which deals ${problem.dealCount}`,
              )}
            >
              {scoreOrWorth(problem)}
            </ContentsEntry>
          ))}
        </ol>
        {assignment.role === "instructor" && <RegradeLinks request={request} />}
        {!scores && !assignment.isHeld && (
          <p className="contents-total">Your score: {earnedOf(assignment.earned ?? 0, points)}</p>
        )}
        <PracticePanel request={request} />
        {scores && (
          <section id="scores">
            <h2>Scores</h2>
            <p className="note">Open a score to see that student’s numbers and attempts.</p>
            <ScoreTable scores={scores} />
          </section>
        )}
      </div>
    </>
  );
}
