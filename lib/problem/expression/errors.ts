/** A fault in an expression's text, found before it is run. */
export class ExpressionError extends Error {
  override readonly name = "ExpressionError";
}

/** An expression has no value for these numbers. Other numbers may do. */
export class EvaluationError extends Error {
  override readonly name = "EvaluationError";
}

/** An expression ran too long. Other numbers would not help, so nothing catches this to try again. */
export class StepBudgetError extends Error {
  override readonly name = "StepBudgetError";
}
