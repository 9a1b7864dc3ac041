import Link from "next/link";
import type { ReactNode } from "react";
import type { CourseRequest } from "../../../../lib/course/access.ts";
import { loadTaughtCourse } from "../../../../lib/course/courses/load-taught-course.ts";
import { suggestAccountLinks } from "../../../../lib/course/people/link-accounts.ts";
import type { People } from "../../../../lib/course/people/list-people.ts";
import { readMailSettings } from "../../../../lib/server/mail/settings.ts";
import { counted } from "../../../_components/format.ts";
import { ActionForm } from "../../../_forms/action-form.tsx";
import { orNotFound } from "../../../_pages/or-not-found.ts";
import { emailAllLinks, setJoinCodeOn } from "./actions.ts";

interface JoiningNoticesProps {
  request: CourseRequest;
  counts: People["counts"];
}

/** The ways into the course, and what an instructor has left to do about each. */
export async function JoiningNotices({ request, counts }: JoiningNoticesProps): Promise<ReactNode> {
  const [{ id, joinCode, isJoinCodeOn }, suggestions] = await orNotFound(
    Promise.all([loadTaughtCourse(request), suggestAccountLinks(request)]),
  );
  return (
    <div className="joining">
      <div className="notice">
        <p>
          {isJoinCodeOn
            ? `Anyone with the code ${joinCode} can join as a new student.`
            : "The join code is off. Only personal links let anyone in."}
        </p>
        <ActionForm
          action={setJoinCodeOn.bind(null, id, !isJoinCodeOn)}
          submitLabel={isJoinCodeOn ? "Turn the code off" : "Turn the code on"}
          isSecondary
        />
      </div>
      {counts.waiting > 0 && <WaitingNotice courseId={id} counts={counts} />}
      {suggestions.length > 0 && (
        <div className="notice">
          <p>{counted(suggestions.length, "student")} who joined by the code may be on the roster too.</p>
          <Link className="button" href={`/courses/${id}/people/link`}>
            Link their accounts
          </Link>
        </div>
      )}
    </div>
  );
}

function WaitingNotice({ courseId, counts }: { courseId: string; counts: People["counts"] }): ReactNode {
  return (
    <div className="notice">
      <p>{counted(counts.waiting, "student")} on the roster must still join, each by their own personal link.</p>
      <div className="actions">
        {readMailSettings() && (
          <ActionForm
            action={emailAllLinks.bind(null, courseId)}
            submitLabel={`Email the links (${counts.awaitingMail} unsent)`}
            isSecondary
          />
        )}
        <form method="post" action={`/api/courses/${courseId}/personal-links`}>
          <button className="button">Download the links</button>
        </form>
      </div>
    </div>
  );
}
