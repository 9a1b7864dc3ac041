import type { ArithmeticOperator } from "../expression/syntax.ts";

/** How tightly a piece of TeX holds together, loosest first. */
export const BINDING = { relation: 0, sum: 1, product: 2, fraction: 3, power: 4, atom: 5 } as const;

export interface Tex {
  tex: string;
  binding: number;
  /** A number with its unit, which is bracketed in a product as textbooks do. */
  isQuantity?: boolean;
}

const tex = String.raw;

export function atom(source: string): Tex {
  return { tex: source, binding: BINDING.atom };
}

export function inBrackets(source: string): string {
  // Plain brackets let a long line break inside them; tall ones do not.
  return /\\(?:frac|sum|prod|int|left)/.test(source) ? tex`\left(${source}\right)` : `(${source})`;
}

export function bracketedBelow(needed: number, piece: Tex): string {
  return piece.binding < needed ? inBrackets(piece.tex) : piece.tex;
}

export function negated(operand: Tex): Tex {
  return { tex: `-${bracketedBelow(BINDING.product, operand)}`, binding: BINDING.sum };
}

export function combined(left: Tex, operator: ArithmeticOperator, right: Tex): Tex {
  switch (operator) {
    case "+":
      return {
        tex: `${left.tex} + ${right.tex.startsWith("-") ? inBrackets(right.tex) : right.tex}`,
        binding: BINDING.sum,
      };
    case "-":
      return { tex: `${left.tex} - ${bracketedBelow(BINDING.product, right)}`, binding: BINDING.sum };
    case "*":
      return product(left, right);
    case "/":
      return { tex: tex`\frac{${left.tex}}{${right.tex}}`, binding: BINDING.fraction };
    case "^": {
      const base = left.tex.includes("^") ? inBrackets(left.tex) : bracketedBelow(BINDING.atom, left);
      return { tex: `{${base}}^{${right.tex.replace(/^\\frac\{(\w+)\}\{(\w+)\}$/, "$1/$2")}}`, binding: BINDING.power };
    }
  }
}

function product(left: Tex, right: Tex): Tex {
  const factor = (piece: Tex): string =>
    piece.isQuantity ? inBrackets(piece.tex) : bracketedBelow(BINDING.product, piece);
  // A leading minus belongs to the whole product.
  const isNegated = /^-[^+-]*$/.test(left.tex) && !left.isQuantity;
  const [a, b] = [isNegated ? left.tex : factor(left), factor(right)];
  const needsSign = /^\{?\d/.test(b) || (/\d$/.test(a) && b.startsWith("\\frac"));
  return {
    tex: `${a}${needsSign ? tex` \times ` : tex`\allowbreak\,`}${b}`,
    binding: isNegated ? BINDING.sum : BINDING.product,
  };
}

export function listed(items: readonly Tex[]): string {
  return inBrackets(items.map((item) => item.tex).join(tex`,\allowbreak\ `));
}
