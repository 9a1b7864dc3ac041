const NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
const ALPHA = 0x3b1;

/** Greek letters by their TeX names: "xi" is ξ and "Delta" is Δ. */
export const GREEK_LETTERS: ReadonlyMap<string, string> = new Map(
  NAMES.split(" ").flatMap((name, position): [string, string][] => {
    const letter = String.fromCharCode(ALPHA + position);
    return [
      [name, letter],
      [`var${name}`, letter],
      [name[0].toUpperCase() + name.slice(1), letter.toUpperCase()],
    ];
  }),
);
