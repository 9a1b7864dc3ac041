import { database } from "../../server/database.ts";
import type { ProblemRequest } from "../access.ts";
import { drawAndStore } from "./draw-and-store.ts";
import { locateProblem } from "./locate-problem.ts";
import { SCORED_ROUND } from "./rounds.ts";

/** Gives an instructor who is trying a problem fresh numbers. */
export async function redrawTrial(request: ProblemRequest): Promise<void> {
  const { versionId, enrollment } = await locateProblem(request, "staff");
  const owner = { problemId: request.problemId, enrollmentId: enrollment.id };
  const { _max: latest } = await database().instance.aggregate({ where: owner, _max: { round: true } });
  await drawAndStore({ ...owner, versionId, round: (latest.round ?? SCORED_ROUND) + 1 });
}
