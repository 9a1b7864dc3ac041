import type { InstanceRequest } from "../../../../lib/course/access.ts";
import { currentUser } from "../../../../lib/server/auth/current-user.ts";
import { HttpError, respondToFailure } from "../../http-error.ts";
import { readJson } from "../../read-body.ts";
import { requireSameOrigin } from "../../same-origin.ts";

type RouteHandler = (request: Request, context: { params: Promise<{ instanceId: string }> }) => Promise<Response>;

/** A POST of JSON about one instance, from this site and a signed-in user. */
export function instanceRoute(operation: (request: InstanceRequest, body: unknown) => Promise<unknown>): RouteHandler {
  return async (request, { params }) => {
    try {
      requireSameOrigin(request);
      const user = await currentUser();
      if (!user) throw new HttpError(401, "You are signed out. What you typed is kept.");
      const { instanceId } = await params;
      return Response.json(await operation({ userId: user.id, instanceId }, await readJson(request)));
    } catch (error) {
      return respondToFailure(error);
    }
  };
}
