import { isMap, isScalar, parseDocument } from "yaml";
import type { Template } from "../../problem/index.ts";
import { withPlainSpacing } from "../../problem/template/read-yaml.ts";
import type { Target } from "../../problem/template/parts.ts";
import { compiledOf } from "../../problem/template/template.ts";
import { roundToDigits } from "../../units/index.ts";
import { Refusal } from "../refusal.ts";

export interface NewTolerance {
  partId: string;
  percent: number | null;
  /** In the part's unit. */
  absolute: number | null;
}

export interface PartTolerance {
  partId: string;
  /** Such as "1% or ±0.5 bar". */
  description: string;
  /** What an absolute tolerance is in. Empty for a pure number. */
  units: string;
}

/** Drops the noise that scaling by 100 leaves. */
const DIGITS = 12;

/** The parts that have a tolerance, which a choice has not. */
export function tolerancesOf(template: Template): PartTolerance[] {
  return compiledOf(template).parts.flatMap((part) => {
    if (part.kind === "choice") return [];
    const targets = part.kind === "table" ? part.targets : [part.target];
    const listed = (describe: (target: Target) => string): string =>
      [...new Set(targets.map(describe))].filter(Boolean).join("; ");
    return { partId: part.id, description: listed(describeTolerance), units: listed(unitOf) };
  });
}

function unitOf({ type: { unit = "" } }: Target): string {
  return unit === "1" ? "" : unit;
}

function describeTolerance(target: Target): string {
  const { relative, absolute } = target.tolerance;
  const limits = [
    relative > 0 && `${roundToDigits(100 * relative, DIGITS)}%`,
    absolute > 0 && `±${roundToDigits(absolute, DIGITS)} ${unitOf(target)}`.trim(),
  ];
  return limits.filter(Boolean).join(" or ") || "exact";
}

/** The template's source with one part's tolerance replaced, and its comments kept. */
export function withTolerance({ source }: Template, { partId, percent, absolute }: NewTolerance): string {
  const document = parseDocument(withPlainSpacing(source));
  const parts = document.get("parts");
  // A key such as 1 is a number to YAML.
  const entry = isMap(parts) && parts.items.find(({ key }) => isScalar(key) && String(key.value) === partId);
  if (!entry || !isMap(entry.value)) throw new Refusal("invalid", "Change this part's tolerance in the YAML below.");
  const tolerance = {
    ...(percent !== null && { relative: roundToDigits(percent / 100, DIGITS) }),
    ...(absolute !== null && { absolute }),
  };
  entry.value.set("tolerance", document.createNode(tolerance, { flow: true }));
  return document.toString({ lineWidth: 0 });
}
