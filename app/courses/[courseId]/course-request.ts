import type { CourseRequest } from "../../../lib/course/access.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";

export interface CoursePageProps {
  params: Promise<{ courseId: string }>;
}

/** `subpath` names the page below the course's own, to come back to after signing in. */
export async function courseRequest({ params }: CoursePageProps, subpath = ""): Promise<CourseRequest> {
  const { courseId } = await params;
  const user = await requireUser(`/courses/${courseId}${subpath}`);
  return { userId: user.id, courseId };
}
