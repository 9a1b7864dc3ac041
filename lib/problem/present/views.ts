import type { AskedExpression, AskedQuantity } from "../../units/index.ts";
import type { Frame } from "../figure/frame.ts";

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
export type AnswerInput = NumberInput | ChoiceInput | TableInput | ExpressionInput | FigureInput;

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

/** A point or a tie line to place. The answer is its cells joined by "; ", as for a table. */
export interface FigureInput {
  kind: "figure";
  /** Or, if the figure cannot be drawn for these numbers, a notice to show in its place. */
  picture: Picture | string;
  /** One for each axis. `name` is the title as plain text. */
  coordinates: { name: string; titleHtml: string; asked: AskedQuantity }[];
  /** For the point, or for each end of the tie line: the cell that holds each of its coordinates. */
  handles: number[][];
}

export interface Picture {
  frame: Frame;
  plotHtml: string;
  /** The legend, the caption and the text alternative. */
  notesHtml: string;
}

export interface SolutionView {
  steps: SolutionStepView[];
  /** The figures with the solution's construction on them; empty if there are none. */
  figuresHtml: string;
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
