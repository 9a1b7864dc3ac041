import type { ReactNode } from "react";
import { loadTaughtCourse } from "../../../../lib/course/courses/load-taught-course.ts";
import { loadCourseScores } from "../../../../lib/course/scores/score-tables.ts";
import { counted, trailTo } from "../../../_components/format.ts";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { ScoreTable } from "../../../_components/score-table.tsx";
import { orNotFound } from "../../../_pages/or-not-found.ts";
import { courseRequest, type CoursePageProps } from "../course-request.ts";

export default async function CourseScoresPage(props: CoursePageProps): Promise<ReactNode> {
  const request = await courseRequest(props, "/scores");
  const [course, scores] = await orNotFound(
    Promise.all([loadTaughtCourse(request, "staff"), loadCourseScores(request)]),
  );
  return (
    <div className="wide">
      <PageHeading title="Scores" trail={trailTo(course)} detail={counted(course.studentCount, "student")} />
      <ScoreTable scores={scores} hrefOf={({ itemId }) => `/assignments/${itemId}#scores`} />
    </div>
  );
}
