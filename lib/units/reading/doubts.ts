import { Unreadable } from "./answer.ts";

const TIMES = String.raw`(?<=[\d.)] ?)[*×·xX] ?`;
const ARITHMETIC_ENDS = String.raw`(?![\d.,]| ?[-+*×·/^][ (]*\d)`;

/** Ways of writing a power of ten that arithmetic alone would misread, and what they stand for. */
const MENDS: readonly [pattern: RegExp, replacement: string][] = [
  // 1.2 (×10^5) and 1.2 times 10^5
  [/(?<=\d ?)\( ?[*×·xX](?= ?10 ?\^)/g, "×("],
  [/(?<=\d) times /gi, "×"],
  // 1,2.10^5, with a point for times
  [/(?<=[.,]\d+)\.(?=10 ?[-^])/g, "×"],
  // 1.2×10-3 and 1.2 10-3, whose raised type was lost
  [new RegExp(String.raw`(?:${TIMES}|(?<=\d) )10 ?(-\d{1,3})(?![\d.,])`, "g"), "×10^$1"],
  [/(?<=[.,]\d+ ?)\* ?10\+(\d\d?)(?![\d.,])|(?<=\d ?)[×xX] ?10\+(\d\d?)(?![\d.,])/g, "×10^$1$2"],
  // 1.2E^5 and 1.2*E5
  [/(?<=\d ?)(?:[*×·xX] ?)?E ?\^?(?= ?\(?[-+]?\d)/g, "E"],
];

type Doubt = [pattern: RegExp, describe: (...groups: string[]) => string];

/** Text that is valid arithmetic but may well mean something else. */
const DOUBTS: readonly Doubt[] = [
  // 1.2x105
  [
    new RegExp(String.raw`^[-+( ]*[\d.,]+ ?${TIMES}10([1-9]\d?)${ARITHMETIC_ENDS}`),
    (power) => `“10${power}” may be a power of ten that lost its raised digits. Write 10^${power} or (10${power}).`,
  ],
  // 10-3 and 2*10 - 3
  [
    new RegExp(String.raw`(?:^[-+]?(?=10-)|${TIMES})10 ?([-+]) ?(\d\d?)${ARITHMETIC_ENDS}`),
    (sign, power) => `“10${sign}${power}” may be a power of ten. Write 10^${sign}${power}, or work out the sum.`,
  ],
  // 1.2x10(-3)
  [
    /[×·xX] ?10 ?[(*] ?([-+]?\d\d?)(?![\d.,])/,
    (power) => `This may be a power of ten without its ^. Write 10^${power}, or work out the product.`,
  ],
  // 1.2x10e5
  [
    new RegExp(String.raw`${TIMES}10 ?\^?[eE]{1,2} ?([-+]?\d+)`),
    (power) => `“10e${power}” is ten times 10^${power}, which is seldom meant. Write ×10^${power} or e${power}.`,
  ],
  // 1.2e^5 and 1.2exp5
  [
    /\d ?(?:e ?\^|exp) ?\(? ?([-+]?\d+)(?![\d.,]| ?[*×·/])/i,
    (power) => `This could be a power of ten or of e. Write ×10^${power} or *exp(${power}).`,
  ],
  // 2.10^5
  [
    /(?<![\d.,])(\d+)\.10 ?\^/,
    (whole) =>
      `The point in “${whole}.10^” could be a decimal mark or a times sign. Write ${whole}×10^ or ${whole}.1^.`,
  ],
  // 1/2x10^3
  [
    new RegExp(String.raw`/ ?([\d.,]+) ?${TIMES}10 ?\^`),
    (divisor) => `It is unclear whether the power of ten belongs to “${divisor}”. Add brackets.`,
  ],
  // 1·5
  [
    /(?<![\d.,^])(\d+)·(\d+)(?![\d.,]| ?\^)/,
    (left, right) => `The dot in “${left}·${right}” is ambiguous. Write ${left}.${right} or ${left}*${right}.`,
  ],
  // 2\frac{1}{2}
  [
    /^[-+]?\d+ ?\({1,2}\d+\)?\/\(?\d+\)/,
    () => "A whole number before a fraction could be added to it or multiply it. Write a decimal, or add + or *.",
  ],
  // 1.2-05
  [/^[-+]? ?[\d.,]+[-+](0\d)/, (power) => `“${power}” looks like an exponent without its e. Write it as in 1.2e-05.`],
  // 25⁰
  [/(?<!10 ?)\^(?:0|\(0\))(?![\d.,])/, () => "A raised zero could be a power or a degree sign. Write °C or °F."],
  // 1.234(5)
  [
    /^[-+]?\d*[.,]\d{2,}\((\d\d?)\)(?! ?[-+*×·/^(])/,
    (digits) => `“(${digits})” could be an uncertainty or a factor. Leave it out, or write *${digits}.`,
  ],
  [/±|∓|\+\/?-/, () => "Give one value, without ±."],
  [/^- ?-/, () => "The answer starts with two minus signs. Keep one or none."],
];

const RANGE = /^(\d+(?:[.,]\d+)?)-(\d+(?:[.,]\d+)?)(?![\d.,]| ?[-+*×·/^(])/;
// Most answers are one number and then a unit, which starts with neither e, x nor "times".
const NOTHING_TO_DOUBT = /^[-+]?[\d.,]+(?:e[-+]?\d+)?(?: ?(?![ex]|times)[a-z°%].*)?$/i;

/** Puts a quantity's powers of ten in standard form, and refuses it if its arithmetic may not be what it seems. */
export function settleNotation(typed: string): string {
  if (NOTHING_TO_DOUBT.test(typed)) return typed;
  const text = MENDS.reduce((mended, [pattern, replacement]) => mended.replace(pattern, replacement), typed);
  for (const [pattern, describe] of DOUBTS) {
    const match = pattern.exec(text);
    if (match) throw new Unreadable(describe(...match.slice(1)));
  }
  const [, from, to] = RANGE.exec(text.replaceAll(",", ".")) ?? [];
  if (Number(from) < Number(to)) {
    throw new Unreadable(`“${from}-${to}” looks like a range. Give one value, or put a subtraction in brackets.`);
  }
  return text;
}
