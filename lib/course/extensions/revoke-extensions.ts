import { z } from "zod";
import { database } from "../../server/database.ts";
import { courseWhere, type CourseRequest } from "../access.ts";
import { parseInput } from "../input.ts";
import { MAX_STUDENTS_PER_EXTENSION } from "../limits.ts";
import { found } from "../refusal.ts";
import { RESCORING } from "../scores/rescore.ts";
import { settleExtensions, WITH_ASSIGNMENT } from "./settle-extensions.ts";

const idsSchema = z
  .array(z.uuid("Reload the page and choose again."))
  .min(1, "Choose the extensions to revoke.")
  .max(MAX_STUDENTS_PER_EXTENSION, `Revoke at most ${MAX_STUDENTS_PER_EXTENSION} at a time.`);

/** Returns how many were still there to revoke. Work that only they made on time is late again. */
export async function revokeExtensions(request: CourseRequest & { extensionIds: unknown }): Promise<number> {
  const course = found(await database().course.findFirst({ where: courseWhere(request, "staff") }));
  const where = { id: { in: parseInput(idsSchema, request.extensionIds) }, enrollment: { courseId: course.id } };
  return database().$transaction(async (transaction) => {
    const extensions = await transaction.extension.findMany({ where, include: WITH_ASSIGNMENT });
    await transaction.extension.deleteMany({ where });
    await settleExtensions(transaction, { course, actorId: request.userId, verb: "Revoked", extensions });
    return extensions.length;
  }, RESCORING);
}
