import type { ReactNode } from "react";
import type { PersonEntry } from "../../../../lib/course/people/list-people.ts";
import { ROLE_NAMES } from "../../../../lib/course/people/roles.ts";
import { ContentsEntry } from "../../../_components/contents-entry.tsx";
import { dotted } from "../../../_components/format.ts";

export function StaffList({ courseId, staff }: { courseId: string; staff: PersonEntry[] }): ReactNode {
  return (
    <ul className="contents compact">
      {staff.map(({ id, name, email, role, userId, droppedAt }) => (
        <ContentsEntry key={id} href={`/courses/${courseId}/people/${id}`} title={name} detail={email ?? ""}>
          {dotted(ROLE_NAMES[role], droppedAt ? "Dropped" : !userId && "Invited")}
        </ContentsEntry>
      ))}
    </ul>
  );
}
