import type { ProblemView } from "../../problem/present/views.ts";
import type { ReadingOptions } from "../../units/index.ts";
import type { AttemptView } from "../attempts/attempt-view.ts";
import type { Standing } from "./standing.ts";

/** Everything about an instance that goes to its owner's browser. It holds no key, seed, raw given or unopened hint. */
export interface Worksheet {
  instanceId: string;
  problem: ProblemView;
  decimalMark?: ReadingOptions["decimalMark"];
  standing: Standing;
  work: PartWork[];
}

export interface PartWork {
  partId: string;
  /** Oldest first, without unreadable text. */
  attempts: AttemptView[];
  hintsHtml: string[];
}
