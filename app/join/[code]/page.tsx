import type { ReactNode } from "react";
import { findCourseByJoinCode } from "../../../lib/course/roster/join-code.ts";
import { dotted } from "../../_components/format.ts";
import { PageHeading } from "../../_components/page-heading.tsx";
import { SignUpOrAccept } from "../../_forms/sign-up-or-accept.tsx";
import { join, signUpAndJoin } from "../actions.ts";
import { JoinCodeForm } from "../join-code-form.tsx";

export default async function JoinCoursePage({ params }: { params: Promise<{ code: string }> }): Promise<ReactNode> {
  const course = await findCourseByJoinCode((await params).code);
  if (!course) {
    return (
      <div className="narrow">
        <PageHeading
          title="No course has this code"
          detail="It may have been replaced or turned off. Check it with your instructor."
        />
        <JoinCodeForm />
      </div>
    );
  }
  return (
    <div className="narrow">
      <PageHeading title={course.title} detail={dotted(course.term, "Join as a student")} />
      <SignUpOrAccept
        path={`/join/${course.joinCode}`}
        accept={{ action: join.bind(null, course.joinCode), submitLabel: "Join the course" }}
        signUp={{ action: signUpAndJoin.bind(null, course.joinCode), submitLabel: "Create account and join" }}
      />
      <p className="note">If you were given a personal link to this course, use that instead.</p>
    </div>
  );
}
