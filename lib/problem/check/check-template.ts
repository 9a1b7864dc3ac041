import type { Variant } from "../draw/instance.ts";
import { StepBudgetError } from "../expression/errors.ts";
import { figureFindings } from "../figure/findings.ts";
import { isFunctionOfVariable } from "../graph/graph.ts";
import { compiledOf, type Template } from "../template/template.ts";
import { hiddenValueFindings } from "./hidden-values.ts";
import { indistinctMistakeFindings } from "./indistinct-mistakes.ts";
import { keySpreadFindings } from "./key-spread.ts";
import { rejectedDrawFindings, rejectedShareOf } from "./rejected-draws.ts";
import type { CheckReport, Finding } from "./report.ts";
import { sampleOf } from "./sample.ts";
import { CONFIRMING_SEEDS, DEFAULT_SEEDS, MAX_SEEDS } from "./seeds.ts";
import { trialRunFindings } from "./trial-run.ts";

export interface CheckOptions {
  seeds?: number;
  onProgress?(done: number, total: number): void;
}

/** Draws seeds 1, 2, 3 … and reports whatever would make the template unfair to a student. */
export function checkTemplate(
  template: Template,
  { seeds = DEFAULT_SEEDS, onProgress }: CheckOptions = {},
): CheckReport {
  if (!Number.isInteger(seeds) || seeds < 1 || seeds > MAX_SEEDS)
    throw new RangeError(`The number of seeds must be from 1 to ${MAX_SEEDS}.`);
  try {
    const report = reportOn(template, seeds, onProgress);
    // A few variants can agree by chance, so a failure is confirmed on more.
    return report.passed || seeds >= CONFIRMING_SEEDS ? report : reportOn(template, CONFIRMING_SEEDS, onProgress);
  } catch (error) {
    if (!(error instanceof StepBudgetError)) throw error;
    const finding: Finding = {
      kind: "step-budget",
      severity: "error",
      message: error.message,
      advice: "Simplify that formula.",
      seed: 1,
      givens: "any",
    };
    return { passed: false, seeds, distinctVariants: 0, rejectedShare: 1, findings: [finding] };
  }
}

function reportOn(template: Template, seeds: number, onProgress: CheckOptions["onProgress"]): CheckReport {
  const sample = sampleOf(compiledOf(template), seeds, onProgress);
  const { served, unfair, rejected } = sample;
  const findings = [
    ...rejectedDrawFindings(sample),
    ...hiddenValueFindings(served[0] ?? rejected[0].example),
    ...(served.length + unfair.length > 0 ? keySpreadFindings(sample) : []),
    ...(served.length > 0 ? indistinctMistakeFindings(served) : []),
    ...figureFindings(served),
    ...trialRunFindings(template, served),
  ];
  return {
    passed: findings.every(({ severity }) => severity !== "error"),
    seeds,
    distinctVariants: new Set(served.map(fingerprintOf)).size,
    rejectedShare: rejectedShareOf(sample),
    findings,
  };
}

/** What a student can tell variants apart by: a hidden given may vary and change nothing. */
function fingerprintOf({ template, key }: Variant): string {
  const answers = template.parts.flatMap(({ nodes }) => nodes).filter((node) => !isFunctionOfVariable(node));
  return JSON.stringify([template.printed.map(({ run }) => run(key)), answers.map((node) => key.get(node))]);
}
