import type { ReactNode } from "react";
import { INVITATION_DAYS } from "../../lib/course/accounts/invitations.ts";
import { listTeachers } from "../../lib/course/accounts/teachers.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { PageHeading } from "../_components/page-heading.tsx";
import { orNotFound } from "../_pages/or-not-found.ts";
import { InviteForm } from "./invite-form.tsx";

export default async function AdminPage(): Promise<ReactNode> {
  const user = await requireUser("/admin");
  const teachers = await orNotFound(listTeachers({ userId: user.id }));
  return (
    <>
      <PageHeading title="Administration" />
      <section>
        <h2>Invite someone to teach</h2>
        <p>
          Whoever opens an invitation link can create courses, with a new account or the one they have. A link works
          once, within {INVITATION_DAYS} days.
        </p>
        <InviteForm />
      </section>
      <section>
        <h2>Who can create courses</h2>
        <ul className="contents">
          {teachers.map(({ id, name, email, isAdministrator }) => (
            <li key={id}>
              <div>
                <bdi>{name}</bdi>
                <p className="note">{email}</p>
              </div>
              {isAdministrator && <span className="contents-aside">Administrator</span>}
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
