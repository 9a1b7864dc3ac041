import type { ReactNode } from "react";
import type { CourseRequest } from "../../../lib/course/access.ts";
import { loadTaughtCourse } from "../../../lib/course/courses/load-taught-course.ts";
import { counted } from "../../_components/format.ts";
import { ShareableLink } from "../../_components/shareable-link.tsx";
import { orNotFound } from "../../_pages/or-not-found.ts";

export async function JoinPanel({ request }: { request: CourseRequest }): Promise<ReactNode> {
  const { joinCode, isJoinCodeOn, studentCount } = await orNotFound(loadTaughtCourse(request, "staff"));
  return (
    <section>
      <h2>Students</h2>
      <p>
        {studentCount === 0 ? "Nobody has joined yet." : `This course has ${counted(studentCount, "student")}.`}{" "}
        {isJoinCodeOn ? "Anyone with the code or the link can join." : "The join code is turned off, under People."}
      </p>
      {isJoinCodeOn && (
        <div className="join-panel">
          <dl className="field">
            <dt>Join code</dt>
            <dd className="join-code">{joinCode}</dd>
          </dl>
          <ShareableLink label="Join link" path={`/join/${joinCode}`} />
        </div>
      )}
      <p className="note roster-note">
        If you have a roster, import it under People. Its students join by personal links, not by the code.
      </p>
    </section>
  );
}
