import { database } from "../../server/database.ts";
import { drawRound, type Draw } from "./draw-round.ts";

/** Draws and stores an instance. Of several requests for one round at once, the first to be stored stands. */
export async function drawAndStore(draw: Draw): Promise<void> {
  const { template, seed, givens } = await drawRound(draw);
  const newerVersionId = await database().$transaction(async (transaction) => {
    // A regrade that began during the draw would miss this instance. One that begins now waits for it.
    const [{ versionId }] = await transaction.$queryRaw<{ versionId: string }[]>`
      SELECT "versionId" FROM "AssignedProblem" WHERE id = ${draw.problemId}::uuid FOR SHARE`;
    if (versionId !== draw.versionId) return versionId;

    const [instance] = await transaction.instance.createManyAndReturn({
      data: { ...draw, seed, givens },
      skipDuplicates: true,
      select: { id: true },
    });
    if (!instance) return null;
    await transaction.instancePart.createMany({
      data: template.parts.map(({ id, points }, position) => ({
        instanceId: instance.id,
        partId: id,
        points,
        position,
      })),
    });
    return null;
  });
  if (newerVersionId) await drawAndStore({ ...draw, versionId: newerVersionId });
}
