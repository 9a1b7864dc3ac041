import { openHint } from "../../../../../lib/course/instances/open-hint.ts";
import { instanceRoute } from "../instance-route.ts";

export const POST = instanceRoute((request, hint) => openHint({ ...request, hint }));
