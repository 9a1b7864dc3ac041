import type { AttemptView } from "../../../lib/course/attempts/attempt-view.ts";
import type { ReadingOptions } from "../../../lib/units/index.ts";

/** What every kind of answer control takes. Each shows and edits the one string that is submitted. */
export interface ControlProps<Input> extends ReadingOptions {
  input: Input;
  label: string;
  text: string;
  onChange: (text: string) => void;
  isLocked: boolean;
  /** The attempt graded last. */
  graded?: AttemptView;
}

/** Keeps a phone's keyboard from "correcting" units and symbols. */
export const VERBATIM = {
  type: "text",
  dir: "ltr",
  autoComplete: "off",
  autoCapitalize: "off",
  autoCorrect: "off",
  spellCheck: false,
};

/** The chosen options or the cells of an answer. */
export function splitAnswer(text: string): string[] {
  return text.split(/; ?/);
}

export function joinAnswer(items: string[]): string {
  return items.join("; ");
}
