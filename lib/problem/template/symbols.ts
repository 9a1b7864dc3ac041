const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega " +
  "Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega";
const SUPERSCRIPTS = new Map([
  ...["sat", "vap", "sub", "fus", "ig"].map((word): [string, string] => [word, String.raw`\text{${word}}`]),
  ...["L", "V", "E", "R"].map((letter): [string, string] => [letter, letter]),
  ["inf", String.raw`\infty`],
]);
// The i of x_{i}, n_{i,0} or T_{c,i}.
const WRITTEN_INDEX = /(?<=_\{|,)i(?=[,}])/g;
const BASE = new RegExp(String.raw`^(${GREEK.replaceAll(" ", "|")}|\p{L})_?(.*)$`, "u");

/** The TeX that a name suggests: Psat, x1, gamma2, dH, lnK. Any other word is set upright as it is. */
export function symbolFor(name: string): string {
  const prefixed = /^(ln|d(?=\p{Lu}))(.+)$/u.exec(name);
  if (prefixed) return `${prefixed[1] === "ln" ? "\\ln" : "\\Delta"} ${symbolFor(prefixed[2])}`;
  const [, base, rest] = BASE.exec(name) ?? [];
  const [, before, word, after] = /^(\d*)(\D*)(\d*)$/.exec(rest ?? "") ?? [];
  const superscript = SUPERSCRIPTS.get(word);
  if (!base || word === undefined || (!superscript && word.length > 1 && !name.includes("_"))) {
    return String.raw`\mathrm{${name.replaceAll("_", "\\_")}}`;
  }
  const lowered = superscript ? "" : word.length > 1 ? String.raw`\text{${word.replaceAll("_", ",")}}` : word;
  const subscript = before + lowered + after;
  return (
    (base.length > 1 ? `\\${base}` : base) + (subscript && `_{${subscript}}`) + (superscript ? `^{${superscript}}` : "")
  );
}

/** `symbol` for one item of its list: x₂, or T_{c,2} where it has a subscript already. */
export function indexedSymbol(symbol: string, index: string): string {
  const written = symbol.replace(/_i(?![a-z])/g, "_{i}");
  if (written.search(WRITTEN_INDEX) >= 0) return written.replace(WRITTEN_INDEX, () => index);
  const simple = /_(?:\{([^{}]*)\}|(\w))/.exec(symbol);
  if (simple) return symbol.replace(simple[0], () => `_{${simple[1] ?? simple[2]},${index}}`);
  return symbol.includes("_") ? `{${symbol}}_{${index}}` : `${symbol}_{${index}}`;
}
