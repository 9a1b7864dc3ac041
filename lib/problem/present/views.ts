import type { AskedExpression, AskedQuantity } from "../../units/index.ts";

// A view is plain JSON whose HTML is safe to insert. A ProblemView holds no key and no step value.

export interface ProblemView {
  title: string;
  /** With its data tables and figures in place. */
  statementHtml: string;
  parts: PartView[];
}

export interface PartView {
  id: string;
  points: number;
  askHtml: string;
  hintCount: number;
  input: AnswerInput;
}

/** Every kind of answer travels as one string. */
export type AnswerInput = NumberInput | ChoiceInput | TableInput | ExpressionInput;

export interface NumberInput {
  kind: "number";
  asked: AskedQuantity;
  /** Empty where the step has no symbol or no unit. */
  symbolHtml: string;
  unitHtml: string;
}

/** The answer is the chosen ids joined by "; ". With `multiple`, "none" says that no option applies. */
export interface ChoiceInput {
  kind: "choice";
  multiple: boolean;
  options: { id: string; labelHtml: string }[];
}

/** The answer is the cells, row by row, joined by "; ". A vector is a table of one column. */
export interface TableInput {
  kind: "table";
  columns: Omit<NumberInput, "kind">[];
  rowLabelsHtml: string[];
}

export interface ExpressionInput {
  kind: "expression";
  asked: AskedExpression;
  symbolHtml: string;
  unitHtml: string;
}

export interface SolutionView {
  steps: SolutionStepView[];
  answers: { partId: string; answerHtml: string }[];
}

export interface SolutionStepView {
  name: string;
  /** The part that this step answers, if any. */
  partId?: string;
  reasonHtml: string;
  /** Formula, substitution and result; for an iterative step also its equation and a table of trials. */
  workingHtml: string;
}
