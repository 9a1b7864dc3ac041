export interface AskedQuantity {
  unit: string;
  /** The answer is a temperature difference, so 5 °C is 5 K and it may be negative. */
  difference?: boolean;
  /** A bare number is refused instead of being taken in `unit`. */
  unitRequired?: boolean;
}

export interface AskedExpression {
  symbols: { name: string; tex: string }[];
}

export interface ReadingOptions {
  /** The course's decimal mark, which settles what 1,200 means. */
  decimalMark?: "." | ",";
}

export type NotRead = { status: "blank" } | { status: "unreadable"; message: string };

export type QuantityReading =
  | NotRead
  | {
      status: "read";
      /** In the asked unit. */
      value: number;
      /** The answer typeset, then its value in the asked unit where that differs. */
      tex: string;
      /** The same in plain text. */
      text: string;
    };

export type ExpressionReading =
  | NotRead
  | {
      status: "read";
      tex: string;
      text: string;
      /** NaN outside the expression's domain, or if `values` lacks one of its symbols. */
      evaluate(values: Readonly<Record<string, number>>): number;
    };
