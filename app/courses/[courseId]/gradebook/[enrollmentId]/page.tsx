import Link from "next/link";
import type { ReactNode } from "react";
import { loadStudentRecord } from "../../../../../lib/course/gradebook/student-record.ts";
import { dotted } from "../../../../_components/format.ts";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { ActionForm } from "../../../../_forms/action-form.tsx";
import { StudentGrades } from "../../../../_gradebook/student-grades.tsx";
import { orNotFound } from "../../../../_pages/or-not-found.ts";
import { courseRequest } from "../../course-request.ts";
import { excuse } from "../actions.ts";
import { trailToGradebook } from "../trail.ts";

export default async function StudentRecordPage(props: {
  params: Promise<{ courseId: string; enrollmentId: string }>;
}): Promise<ReactNode> {
  const { enrollmentId } = await props.params;
  const request = await courseRequest(props, `/gradebook/${enrollmentId}`);
  const { gradebook, row, instances } = await orNotFound(loadStudentRecord({ ...request, enrollmentId }));
  return (
    <>
      <PageHeading
        title={row.name}
        trail={trailToGradebook(gradebook.course)}
        detail={dotted(row.email, row.studentId, row.section && `Section ${row.section}`)}
      />
      <StudentGrades
        gradebook={gradebook}
        row={row}
        actionsFor={({ id }, { status }) => (
          <div className="mark-actions">
            {instances
              .filter(({ assignmentId }) => assignmentId === id)
              .map((instance) => (
                <Link key={instance.id} href={`/instances/${instance.id}`} prefetch={false}>
                  {instance.title}
                </Link>
              ))}
            <ActionForm
              action={excuse.bind(null, id, enrollmentId, status !== "excused")}
              submitLabel={status === "excused" ? "Count it again" : "Excuse"}
              isSecondary
            />
          </div>
        )}
      />
    </>
  );
}
