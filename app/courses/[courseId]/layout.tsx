import type { ReactNode } from "react";
import { StaffNavigation } from "../../_navigation/staff-navigation.tsx";
import type { CoursePageProps } from "./course-request.ts";

/** Guards nothing: each page checks who is asking. */
export default async function CourseLayout(props: CoursePageProps & { children: ReactNode }): Promise<ReactNode> {
  const { courseId } = await props.params;
  return (
    <>
      <StaffNavigation courseId={courseId} />
      {props.children}
    </>
  );
}
