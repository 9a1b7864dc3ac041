import { keyAsTyped, keyOf } from "../answers/solve.ts";
import { instanceOf } from "../draw/draw-instance.ts";
import type { Instance, Variant } from "../draw/instance.ts";
import { isNumericFailure } from "../graph/evaluation.ts";
import { gradePart } from "../grade/grade.ts";
import { texErrorsIn } from "../present/markdown.ts";
import { presentProblem, textToHtml } from "../present/problem.ts";
import { presentSolution } from "../solution/solution.ts";
import { stringsIn } from "../strings-in.ts";
import type { Template } from "../template/template.ts";
import { findingAt, type Finding } from "./report.ts";

// Typesetting is far slower than drawing, and its faults seldom depend on the numbers.
const VARIANTS_TRIED = 12;

/** Serves a few variants as a student would get them: typeset, answered with the key, and solved. */
export function trialRunFindings(template: Template, served: readonly Variant[]): Finding[] {
  for (const variant of served.slice(0, VARIANTS_TRIED)) {
    const instance = instanceOf(template, variant);
    const findings = [...keyFindings(instance, variant), ...renderingFindings(instance, variant)];
    if (findings.length > 0) return findings;
  }
  return [];
}

function keyFindings(instance: Instance, variant: Variant): Finding[] {
  return variant.template.parts.flatMap((part) =>
    faultsOf(() => {
      const typed = keyAsTyped(keyOf(part, variant));
      const { verdict, feedback } = gradePart(instance, part.id, typed);
      return verdict === "correct" ? [] : [`its key, ${typed}, is graded ${verdict}: ${feedback}`];
    }).map((fault) =>
      findingAt(variant, {
        kind: "unusable-key",
        severity: "error",
        message: `Part ${part.id} cannot be answered: ${fault}`,
        advice: "Ask for something shorter or simpler, written with + - * / ^, exp, ln, log10 and sqrt.",
      }),
    ),
  );
}

function renderingFindings(instance: Instance, variant: Variant): Finding[] {
  const { parts, mistakes } = variant.template;
  const faults = faultsOf(() => {
    const texts = [...parts.flatMap(({ hints }) => hints), ...mistakes.map(({ say }) => say)];
    const views = [presentProblem(instance), presentSolution(instance), texts.map((text) => textToHtml(text, variant))];
    return [...new Set(stringsIn(views).flatMap(texErrorsIn))];
  });
  return faults.map((fault) =>
    findingAt(variant, {
      kind: "bad-rendering",
      severity: "error",
      message: `Something cannot be shown: ${fault}`,
      advice: "Mend that TeX or formula; in YAML, keep TeX in single quotes.",
    }),
  );
}

function faultsOf(look: () => string[]): string[] {
  try {
    return look();
  } catch (error) {
    if (isNumericFailure(error)) return [error.message];
    throw error;
  }
}
