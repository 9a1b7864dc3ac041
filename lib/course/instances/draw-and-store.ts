import { database } from "../../server/database.ts";
import { drawRound, type Draw } from "./draw-round.ts";

/** Draws and stores an instance. Of several requests for one round at once, the first to be stored stands. */
export async function drawAndStore(draw: Draw): Promise<void> {
  const { template, seed, givens } = await drawRound(draw);
  await database().$transaction(async (transaction) => {
    const [instance] = await transaction.instance.createManyAndReturn({
      data: { ...draw, seed, givens },
      skipDuplicates: true,
      select: { id: true },
    });
    if (!instance) return;
    await transaction.instancePart.createMany({
      data: template.parts.map(({ id, points }, position) => ({
        instanceId: instance.id,
        partId: id,
        points,
        position,
      })),
    });
  });
}
