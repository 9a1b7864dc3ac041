import type { ReactNode } from "react";
import { currentStudentView } from "../../lib/server/auth/current-user.ts";
import { leaveStudentView, viewAsStudent } from "./actions.ts";

export async function StudentViewBanner(): Promise<ReactNode> {
  const view = await currentStudentView();
  if (!view) return null;
  return (
    <aside className="student-view" aria-label="Student view">
      <p>
        You are viewing <bdi>{view.course.title}</bdi> as a student. Nothing you do here is in any score.
      </p>
      <form className="actions" action={leaveStudentView}>
        <button className="button small" formAction={viewAsStudent.bind(null, view.course.id, true)}>
          Start afresh
        </button>
        <button className="button small primary">Leave student view</button>
      </form>
    </aside>
  );
}
