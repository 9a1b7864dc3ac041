export type ArithmeticOperator = "+" | "-" | "*" | "/" | "^";
export type ComparisonOperator = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type LogicalOperator = "and" | "or";

export type Expression =
  | { kind: "number"; value: number }
  | { kind: "quantity"; value: number; unit: string }
  | { kind: "text"; value: string }
  | { kind: "boolean"; value: boolean }
  | { kind: "name"; name: string }
  | { kind: "list"; items: Expression[] }
  | { kind: "negate"; operand: Expression }
  | { kind: "not"; operand: Expression }
  | { kind: "arithmetic"; operator: ArithmeticOperator; left: Expression; right: Expression }
  | { kind: "comparison"; operator: ComparisonOperator; left: Expression; right: Expression }
  | { kind: "logical"; operator: LogicalOperator; left: Expression; right: Expression }
  | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "index"; target: Expression; index: Expression }
  | { kind: "field"; target: Expression; field: string }
  | { kind: "call"; name: string; args: Expression[] };

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "list":
      return expression.items;
    case "call":
      return expression.args;
    case "negate":
    case "not":
      return [expression.operand];
    case "arithmetic":
    case "comparison":
    case "logical":
      return [expression.left, expression.right];
    case "conditional":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case "index":
      return [expression.target, expression.index];
    case "field":
      return [expression.target];
    default:
      return [];
  }
}

/** The expression and everything inside it. */
export function subexpressionsOf(expression: Expression): Expression[] {
  return [expression, ...childrenOf(expression).flatMap(subexpressionsOf)];
}

export function namesIn(expression: Expression): string[] {
  return subexpressionsOf(expression).flatMap((part) => (part.kind === "name" ? [part.name] : []));
}

export function heightOf(expression: Expression): number {
  return 1 + Math.max(0, ...childrenOf(expression).map(heightOf));
}

/** Whether it only picks a value out, as `mix[1].Tc` does, and computes nothing. */
export function isPath(expression: Expression): boolean {
  if (expression.kind === "index" || expression.kind === "field") return isPath(expression.target);
  return expression.kind === "name";
}
