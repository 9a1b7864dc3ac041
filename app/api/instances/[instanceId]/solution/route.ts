import { showSolution } from "../../../../../lib/course/instances/show-solution.ts";
import { instanceRoute } from "../instance-route.ts";

export const POST = instanceRoute(showSolution);
