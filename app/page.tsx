import Link from "next/link";
import type { ReactNode } from "react";
import { listCourses } from "../lib/course/courses/list-courses.ts";
import { loadAgenda } from "../lib/course/courses/load-agenda.ts";
import { ROLE_NAMES } from "../lib/course/people/roles.ts";
import { requireUser } from "../lib/server/auth/current-user.ts";
import { ContentsEntry } from "./_components/contents-entry.tsx";
import { dotted } from "./_components/format.ts";
import { PageHeading } from "./_components/page-heading.tsx";
import { AgendaSections } from "./agenda-sections.tsx";
import { JoinCodeForm } from "./join/join-code-form.tsx";

export default async function HomePage(): Promise<ReactNode> {
  const user = await requireUser("/");
  const [courses, agenda] = await Promise.all([listCourses({ userId: user.id }), loadAgenda({ userId: user.id })]);
  return (
    <>
      <PageHeading title="Your courses">
        {user.canTeach && (
          <Link className="button" href="/courses/new">
            New course
          </Link>
        )}
      </PageHeading>
      {courses.length === 0 ? (
        <p className="empty">
          {user.canTeach
            ? "You have no courses yet. Create one, and it gets a join code for your students."
            : "You are in no course yet. Your instructor can give you a join code."}
        </p>
      ) : (
        <ul className="contents">
          {courses.map(({ course, role }) => (
            <ContentsEntry
              key={course.id}
              href={`/courses/${course.id}`}
              title={course.title}
              detail={dotted(course.isDemo && "Demo course", course.term)}
            >
              {ROLE_NAMES[role]}
            </ContentsEntry>
          ))}
        </ul>
      )}
      {agenda && <AgendaSections agenda={agenda} />}
      <section>
        <h2>Join a course</h2>
        <JoinCodeForm />
      </section>
    </>
  );
}
