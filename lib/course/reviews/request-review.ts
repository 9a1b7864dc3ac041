import { z } from "zod";
import { database } from "../../server/database.ts";
import { ownInstanceWhere, type InstanceRequest } from "../access.ts";
import { parseInput } from "../input.ts";
import { findPart, partIdSchema } from "../instances/part-id.ts";
import { found, Refusal } from "../refusal.ts";
import { OWN_SCORED_INSTANCE } from "../scores/scored-instance.ts";
import { messageSchema } from "./message.ts";

const MAX_REQUESTS_PER_PART = 5;

const reviewSchema = z.object({ partId: partIdSchema, message: messageSchema("The message") });

interface PartRecord {
  attempts: unknown[];
  reviews: { answeredAt: Date | null }[];
}

/** Why a student cannot ask about a part now. It rests on no verdict, so it tells nothing of one that is held. */
export function whyNotAsk({ attempts, reviews }: PartRecord): string | null {
  if (attempts.length === 0) return "Answer this part before you ask for a review of it.";
  if (reviews.some(({ answeredAt }) => !answeredAt)) return "Your request is waiting for a reply.";
  if (reviews.length < MAX_REQUESTS_PER_PART) return null;
  return `A part can be reviewed ${MAX_REQUESTS_PER_PART} times. Speak to your instructor.`;
}

/** `review` is checked as `{ partId, message }`. */
export async function requestReview(request: InstanceRequest & { review: unknown }): Promise<void> {
  const { partId, message } = parseInput(reviewSchema, request.review);
  await database().$transaction(async (transaction) => {
    const where = { AND: [ownInstanceWhere(request), OWN_SCORED_INSTANCE] };
    const { id: instanceId } = found(await transaction.instance.findFirst({ where, select: { id: true } }));
    // So that a double click makes one request.
    await transaction.$executeRaw`
      SELECT FROM "InstancePart" WHERE "instanceId" = ${instanceId}::uuid AND "partId" = ${partId} FOR UPDATE`;
    const parts = await transaction.instancePart.findMany({
      where: { instanceId },
      include: { attempts: { take: 1 }, reviews: true },
    });
    const hindrance = whyNotAsk(findPart(parts, partId));
    if (hindrance) throw new Refusal("conflict", hindrance);
    await transaction.reviewRequest.create({ data: { instanceId, partId, message } });
  });
}
