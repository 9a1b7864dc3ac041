import type { Prisma } from "../../server/database.ts";

export interface ReviewView {
  id: string;
  message: string;
  askedAt: Date;
  reply: { text: string; by: string } | null;
}

export interface OverrideView {
  /** From 0 to 1. */
  credit: number;
  reason: string;
}

/** All that has been said about one part, and done to it by hand. */
export interface PartReviews {
  /** Oldest first. */
  reviews: ReviewView[];
  override: OverrideView | null;
}

export const WITH_REVIEWS = {
  reviews: { orderBy: { createdAt: "asc" }, include: { answeredBy: { select: { name: true } } } },
} satisfies Prisma.InstancePartInclude;

export function partReviews(part: Prisma.InstancePartGetPayload<{ include: typeof WITH_REVIEWS }>): PartReviews {
  const { reviews, overrideCredit, overrideReason } = part;
  return {
    reviews: reviews.map(({ id, message, createdAt, reply, answeredBy }) => ({
      id,
      message,
      askedAt: createdAt,
      reply: reply !== null && answeredBy ? { text: reply, by: answeredBy.name } : null,
    })),
    override: overrideCredit === null ? null : { credit: overrideCredit, reason: overrideReason ?? "" },
  };
}
