import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { PageHeading } from "../../_components/page-heading.tsx";
import { ActionForm } from "../../_forms/action-form.tsx";
import { saveNewCourse } from "../actions.ts";
import { CourseFields } from "../course-fields.tsx";

export default async function NewCoursePage(): Promise<ReactNode> {
  const user = await requireUser("/courses/new");
  if (!user.canTeach) notFound();
  return (
    <>
      <PageHeading title="New course" trail={[{ href: "/", label: "Your courses" }]} />
      <ActionForm action={saveNewCourse} submitLabel="Create course">
        <CourseFields />
      </ActionForm>
    </>
  );
}
