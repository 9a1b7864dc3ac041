import { z } from "zod";
import {
  decodeTemplate,
  drawInstance,
  NoSoundDrawError,
  parseTemplate,
  TemplateError,
  type Template,
} from "../../problem/index.ts";
import { database, type Prisma } from "../../server/database.ts";
import { enqueue } from "../../server/jobs.ts";
import { problemWhere, type ProblemRequest } from "../access.ts";
import { parseInput } from "../input.ts";
import { partIdSchema } from "../instances/part-id.ts";
import { restoreStored } from "../instances/stored-instance.ts";
import { found, Refusal } from "../refusal.ts";
import { SCORED_INSTANCE } from "../scores/scored-instance.ts";
import { loadTemplate } from "../templates/parsed-templates.ts";
import { storeCorrection } from "../templates/store-correction.ts";
import { findBankUpdate, WITH_BANK_ID } from "./bank-update.ts";
import { carryOver } from "./carry-over.ts";
import { tolerancesOf, withTolerance } from "./tolerances.ts";

const PERCENT_RULE = "The relative tolerance must be a percentage from 0 to below 100.";
const ABSOLUTE_RULE = "The absolute tolerance must be a number, 0 or more.";
const SAMPLED_INSTANCES = 5;

const fixSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("bank") }),
  z
    .object({
      kind: z.literal("tolerance"),
      partId: partIdSchema,
      percent: z.number(PERCENT_RULE).min(0, PERCENT_RULE).lt(100, PERCENT_RULE).nullable(),
      absolute: z.number(ABSOLUTE_RULE).min(0, ABSOLUTE_RULE).nullable(),
    })
    .refine(({ percent, absolute }) => percent !== null || absolute !== null, "Give at least one tolerance."),
  z.object({ kind: z.literal("source"), source: z.union([z.string(), z.instanceof(Uint8Array)]) }),
]);

export type Fix = z.infer<typeof fixSchema>;

const FOR_FIXING = {
  version: WITH_BANK_ID,
  assignment: { select: { courseId: true } },
  instances: { where: SCORED_INSTANCE, take: SAMPLED_INSTANCES },
} satisfies Prisma.AssignedProblemInclude;

type Problem = Prisma.AssignedProblemGetPayload<{ include: typeof FOR_FIXING }>;

interface Proposal {
  template: Template;
  summary: string;
  /** Set where the version is the bank's, and so is stored already. */
  versionId?: string;
}

/** Makes a version from a fix and starts its preview, which changes no grade. `fix` is checked as `Fix`. */
export async function proposeRegrade(request: ProblemRequest & { fix: unknown }): Promise<string> {
  const where = problemWhere(request, "instructor");
  const problem = found(await database().assignedProblem.findFirst({ where, include: FOR_FIXING }));
  const { template, summary, versionId } = await readFix(problem, parseInput(fixSchema, request.fix));
  await requireReplayable(problem, template);

  const { id } = await database().$transaction(async (transaction) => {
    const correction = { courseId: problem.assignment.courseId, of: problem.version, template };
    const toVersionId = versionId ?? (await storeCorrection(transaction, correction));
    return transaction.regrade.create({
      data: { problemId: problem.id, fromVersionId: problem.versionId, toVersionId, summary, actorId: request.userId },
    });
  });
  await enqueue("regrade", id);
  return id;
}

async function readFix({ version }: Problem, fix: Fix): Promise<Proposal> {
  if (fix.kind === "bank") {
    const versionId = await findBankUpdate(version);
    if (!versionId) throw new Refusal("conflict", "The bank has no newer version of this problem.");
    return { versionId, template: await loadTemplate(versionId), summary: "The bank's newer version" };
  }
  const current = await loadTemplate(version.id);
  if (fix.kind === "source") {
    const template = readTemplate(fix.source);
    if (template.source.trim() === current.source.trim()) throw unchanged();
    return { template, summary: "Corrected YAML" };
  }
  const toleranceIn = (template: Template): string | undefined =>
    tolerancesOf(template).find(({ partId }) => partId === fix.partId)?.description;
  if (!toleranceIn(current)) throw new Refusal("invalid", "This problem has no such part with a tolerance.");
  const template = readTemplate(withTolerance(current, fix));
  const [from, to] = [current, template].map(toleranceIn);
  if (from === to) throw unchanged();
  return { template, summary: `Tolerance of part (${fix.partId}) from ${from} to ${to}` };
}

function unchanged(): Refusal {
  return new Refusal("invalid", "That is what students have now, so there is nothing to regrade.");
}

function readTemplate(source: string | Uint8Array): Template {
  try {
    // A form sends its text with CRLF.
    const text = (typeof source === "string" ? source : decodeTemplate(source)).replaceAll("\r\n", "\n");
    if (text.includes("\0")) throw new Refusal("invalid", "This is not a text file. Save the template as UTF-8.");
    const template = parseTemplate(text);
    drawInstance(template, 1);
    return template;
  } catch (error) {
    if (error instanceof TemplateError) throw new Refusal("invalid", `The template has a fault at ${error.message}`);
    if (error instanceof NoSoundDrawError) {
      throw new Refusal("invalid", `New students could not be given this version. ${error.message}`);
    }
    throw error;
  }
}

/** A version that suits none of a few students is refused here. The preview names any others that it does not suit. */
async function requireReplayable({ instances }: Problem, template: Template): Promise<void> {
  let obstacle: unknown;
  for (const instance of await Promise.all(instances.map(restoreStored))) {
    try {
      carryOver(instance, template);
      return;
    } catch (error) {
      obstacle = error;
    }
  }
  if (obstacle instanceof Error) {
    throw new Refusal("invalid", `Students' work cannot be regraded with this version. ${obstacle.message}`);
  }
}
