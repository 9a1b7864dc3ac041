import type { ReactNode } from "react";
import { findRole } from "../../../lib/course/courses/find-role.ts";
import { countWaitingReviews } from "../../../lib/course/reviews/review-queue.ts";
import { currentUser } from "../../../lib/server/auth/current-user.ts";
import type { CoursePageProps } from "./course-request.ts";
import { StaffNavigation } from "./staff-navigation.tsx";
import { STAFF_PAGES } from "./staff-pages.ts";

/** Guards nothing: each page checks who is asking. */
export default async function CourseLayout(props: CoursePageProps & { children: ReactNode }): Promise<ReactNode> {
  const [{ courseId }, user] = await Promise.all([props.params, currentUser()]);
  const role = user && (await findRole({ userId: user.id, courseId }));
  const isStaff = role && role !== "student";
  const reviewCount = isStaff ? await countWaitingReviews({ userId: user.id, courseId }) : 0;
  const pages = STAFF_PAGES.filter(({ isForInstructors }) => role === "instructor" || !isForInstructors);
  return (
    <>
      {isStaff && <StaffNavigation courseId={courseId} pages={pages} counts={{ "/reviews": reviewCount }} />}
      {props.children}
    </>
  );
}
