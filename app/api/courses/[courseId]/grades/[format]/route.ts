import { exportGrades } from "../../../../../../lib/course/gradebook/export-grades.ts";
import { currentUser } from "../../../../../../lib/server/auth/current-user.ts";
import { HttpError, respondToFailure } from "../../../../http-error.ts";

export async function GET(
  _: Request,
  { params }: { params: Promise<{ courseId: string; format: string }> },
): Promise<Response> {
  try {
    const user = await currentUser();
    if (!user) throw new HttpError(401, "You are signed out. Sign in, and download the file again.");
    const { courseId, format } = await params;
    const { body, mediaType, name } = await exportGrades({ userId: user.id, courseId, format });
    return new Response(body, {
      headers: {
        "content-type": mediaType,
        "content-disposition": `attachment; filename*=UTF-8''${encodeURIComponent(name)}`,
        "cache-control": "private, no-store",
      },
    });
  } catch (error) {
    return respondToFailure(error);
  }
}
