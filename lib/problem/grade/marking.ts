import type { ReadingOptions } from "../../units/index.ts";
import { entriesOf, type Entry, type Outcome } from "../answers/entries.ts";
import { readResponse } from "../answers/read-response.ts";
import type { Reading, Response } from "../answers/response.ts";
import type { Variant } from "../draw/instance.ts";
import { withFigureDiagnoses } from "../figure/diagnoses.ts";
import { fromShownUnit } from "../graph/shown-units.ts";
import type { Part } from "../template/parts.ts";
import type { PartId } from "../template/template.ts";
import { judgeEntry, type Judgement } from "./judge-entry.ts";
import { originsOf, type OwnAnswer } from "./own-work.ts";
import { isPossible } from "./possible-values.ts";

export interface MarkedPart {
  reading: Reading;
  /** One for each entry; none if the answer was not read. */
  judgements: readonly Judgement[];
  ownAnswers: readonly OwnAnswer[];
}

/** Marks one student's answers. A part is marked when first asked for, and asks for earlier ones only if it must. */
export class Marking {
  private readonly variant: Variant;
  private readonly answers: Readonly<Record<PartId, string>>;
  private readonly options: ReadingOptions;
  private readonly marked = new Map<Part, MarkedPart>();

  constructor(variant: Variant, answers: Readonly<Record<PartId, string>>, options: ReadingOptions) {
    this.variant = variant;
    this.answers = answers;
    this.options = options;
  }

  of(part: Part): MarkedPart {
    let marked = this.marked.get(part);
    if (!marked) this.marked.set(part, (marked = this.mark(part)));
    return marked;
  }

  private mark(part: Part): MarkedPart {
    const text = Object.hasOwn(this.answers, part.id) ? String(this.answers[part.id] ?? "") : "";
    const reading = readResponse(part, text, this.variant, this.options);
    if (reading.status !== "read") return { reading, judgements: [], ownAnswers: [] };
    const marked = this.judge(part, reading);
    if (!reading.reversed || earnsCredit(marked)) return marked;
    // A tie line that follows from the student's own earlier answer may point the other way than the key.
    const reversed = this.judge(part, reading.reversed);
    return earnsCredit(reversed) || (isDiagnosed(reversed) && !isDiagnosed(marked)) ? reversed : marked;
  }

  /** Column by column, since a table's later column may be worked from an earlier one. */
  private judge(part: Part, response: Response): MarkedPart {
    const entries = entriesOf(part, this.variant);
    const judgements: Judgement[] = [];
    const ownAnswers: OwnAnswer[] = [];
    for (const [node, run] of response.claims) {
      const behind = (): OwnAnswer[] =>
        [...this.earlierAnswers(part), ...ownAnswers].filter((own) => node.ancestors.has(own.node));
      const column = [...entries.keys()].filter((i) => entries[i].node === node);
      for (const i of column) judgements[i] = judgeEntry(entries[i], response.outcomes[i], this.variant, behind);

      const wrong = column.filter((i) => judgements[i].verdict === "carried" || judgements[i].verdict === "incorrect");
      const origins = originsOf(
        wrong.map((i) => (judgements[i].verdict === "carried" ? judgements[i] : { origins: [part.id] })),
      );
      const isBelievable = wrong.every((i) => this.isBelievable(response.outcomes[i], entries[i], part));
      ownAnswers.push({
        partId: part.id,
        node,
        run,
        origins,
        standing: wrong.length === 0 ? "accepted" : isBelievable ? "wrong" : "impossible",
      });
    }
    return { reading: response, judgements: withFigureDiagnoses(judgements, part, this.variant), ownAnswers };
  }

  private earlierAnswers(part: Part): OwnAnswer[] {
    const { parts } = this.variant.template;
    const feedsIt = (earlier: Part): boolean =>
      earlier.nodes.some((node) => part.nodes.some(({ ancestors }) => ancestors.has(node)));
    return parts
      .slice(0, parts.indexOf(part))
      .filter(feedsIt)
      .flatMap((earlier) => this.of(earlier).ownAnswers);
  }

  private isBelievable(typed: Outcome | null, entry: Entry, part: Part): boolean {
    const { target } = entry;
    if (typed === null || typeof typed === "string" || !target) return true;
    if (part.kind === "expression") return typed.every(Number.isFinite) && typed.some((value) => value !== 0);
    const [value, right] = [typed, entry.outcomeIn(this.variant.key)].map(([shown]) =>
      fromShownUnit(shown as number, target.type),
    );
    return isPossible(value, right, target, part, this.variant);
  }
}

function earnsCredit({ judgements }: MarkedPart): boolean {
  return judgements.every(({ verdict }) => verdict !== "incorrect");
}

function isDiagnosed({ judgements }: MarkedPart): boolean {
  return judgements.some(({ diagnosis }) => diagnosis);
}
