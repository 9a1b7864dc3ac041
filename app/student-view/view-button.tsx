import type { ReactNode } from "react";
import { viewAsStudent } from "./actions.ts";

export function ViewAsStudentButton({ courseId }: { courseId: string }): ReactNode {
  return (
    <form action={viewAsStudent.bind(null, courseId, false)}>
      <button className="button">View as a student</button>
    </form>
  );
}
