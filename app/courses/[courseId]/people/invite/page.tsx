import type { ReactNode } from "react";
import { loadTaughtCourse } from "../../../../../lib/course/courses/load-taught-course.ts";
import { PERSONAL_LINK_DAYS } from "../../../../../lib/course/limits.ts";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { LinkForm } from "../../../../_forms/link-form.tsx";
import { orNotFound } from "../../../../_pages/or-not-found.ts";
import { courseRequest, type CoursePageProps } from "../../course-request.ts";
import { DetailFields, RoleField } from "../detail-fields.tsx";
import { peopleTrail } from "../people-trail.ts";
import { invite } from "./actions.ts";

export default async function InvitePage(props: CoursePageProps): Promise<ReactNode> {
  const course = await orNotFound(loadTaughtCourse(await courseRequest(props, "/people/invite")));
  return (
    <>
      <PageHeading
        title="Invite someone"
        trail={peopleTrail(course)}
        detail={`They get a personal link, which works once, within ${PERSONAL_LINK_DAYS} days, with a new account or their own.`}
      />
      <LinkForm action={invite.bind(null, course.id)} submitLabel="Invite">
        <RoleField role="assistant" />
        <DetailFields />
      </LinkForm>
    </>
  );
}
