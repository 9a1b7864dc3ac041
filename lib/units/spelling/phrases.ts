type Rewrite = [pattern: RegExp, replace: (...groups: string[]) => string];

const SHORT_LENGTHS: Readonly<Record<string, string>> = { mil: "mm", cen: "cm", met: "m", inc: "in", fee: "ft" };
const LENGTH = "(?:milli|centi)?met(?:er|re)s?|inch(?:es)?|feet|mm|cm|in|ft|m";
const FLUID = "hg|mercury|h_?2o|water|w\\.?c";
const PERCENT = "(?:%|percent|pct)";
const BASIS = "(?:mol(?:e|ar)?|wt|weight|mass|w/w|vol(?:ume)?|v/v)";
const SCALE = "(celsius|celcius|centigrade|fah?renheit|kelvins?|rankine|ra\\b|[cfkr])";

function percentOn(basis: string): string {
  if (/^mol/i.test(basis)) return "mol%";
  return /^v/i.test(basis) ? "vol%" : "wt%";
}

function columnOf(length: string, fluid: string): string {
  const short = SHORT_LENGTHS[length.slice(0, 3).toLowerCase()] ?? length;
  return short + (/^(?:hg|mercury)$/i.test(fluid) ? "Hg" : "WC");
}

const REWRITES: readonly Rewrite[] = [
  [/\bper ?cent\b/gi, () => "%"],
  [/\bparts? per ([mb])illion\b/gi, (_, size) => `pp${size}`],
  [/\bbritish thermal units?\b/gi, () => "Btu"],
  [/\bmetric ton(?:ne)?s?\b/gi, () => "tonne"],
  [/\b(?:us (?=gal)|(?:std|standard) (?=atm))/gi, () => ""],
  [/\bp\.s\.i\.?/gi, () => "psi"],
  [/^" ?(?=hg|h_?2o)/gi, () => "in"],
  [/\bo (?=[CF]\b)/g, () => "°"],
  [/\b(giga|mega|kilo|hecto|deci|centi|milli|micro|nano)[ -]/gi, (_, prefix) => prefix],
  // A lone k is a kelvin in "J/k mol", so only units that a kelvin never multiplies take it as a prefix.
  [/^([kMGh]) (?=Pa|J|W|cal)|(μ) /g, (_, prefix, micro) => prefix ?? micro],
  [new RegExp(`\\b(${BASIS})\\.?[ -]?${PERCENT}`, "gi"), (_, basis) => percentOn(basis)],
  [new RegExp(`${PERCENT} ?(?:by )?(?:(${BASIS})|\\((${BASIS})\\))$`, "gi"), (_, a, b) => percentOn(a ?? b)],
  [
    new RegExp(`\\b(${LENGTH})[ .·*_-]*(?:of )?\\(?(${FLUID})\\b(?:(?<=\\(\\w+)\\))?`, "gi"),
    (_, a, b) => columnOf(a, b),
  ],
  [
    new RegExp(`(?:° ?|deg(?:rees?|s|(?!ree))[ ._-]*)(?:${SCALE}|\\(${SCALE}\\))`, "gi"),
    (_, a, b) => `°${(a ?? b)[0]}`,
  ],
  [/(?<![a-z°])([CFKR]) ?°(?![a-z])/gi, (_, scale) => `°${scale}`],
  [/\b(?:lbs?|pounds?)[ _-]?(?:(f)(?:orce)?|m(?:ass)?)\b/g, (_, force) => (force ? "lbf" : "lb")],
  [/\b(?:kg[ _-]f|[kK]ilograms?[ -]force)\b/g, () => "kgf"],
  [/\bkg(?= ?\/ ?cm ?\^?\(?2)/gi, () => "kgf"],
  // A mass before "mol" makes one unit (lb-mol), unless the mole divides it (g mol-1).
  [
    /\b(lbm?|pound|kg|kilogram|g|gram)(?:[_-]|[ .·*]+(?!mole?s? ?\^? ?\(?-\d))(?=mol)/gi,
    (_, mass) => (/^[lp]/i.test(mass) ? "lb" : mass.replace(/kilogram/i, "kg").replace(/gram/i, "g")),
  ],
  [/\b(?:(sq)(?:uare)?|cubic|cu)(?:\. ?| |(?=ft|in))(\p{L}+)/giu, (_, square, word) => `${word}^${square ? 2 : 3}`],
  [/ ?(?:(squared)|cubed)\b/gi, (_, squared) => (squared ? "^2" : "^3")],
  [/\bper\b/gi, () => "/"],
  [/ x /gi, () => " "],
];

/** Rewrites units that are spelled in several words ("deg C", "mm of mercury", "lb-mol", "cubic feet") as one. */
export function joinPhrases(text: string): string {
  return REWRITES.reduce((joined, [pattern, replace]) => joined.replace(pattern, replace), text);
}
