import { randomInt } from "node:crypto";
import { drawInstance } from "../../problem/index.ts";
import { database } from "../../server/database.ts";
import { loadTemplate } from "../templates/parsed-templates.ts";

const SEED_COUNT = 2 ** 32;

interface Draw {
  problemId: string;
  enrollmentId: string;
  round: number;
  versionId: string;
}

/** Draws and stores an instance. Of several requests for one round at once, the first to be stored stands. */
export async function drawAndStore(draw: Draw): Promise<void> {
  const template = await loadTemplate(draw.versionId);
  const { seed, givens } = drawInstance(template, randomInt(SEED_COUNT));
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
