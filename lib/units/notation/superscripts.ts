const PLAIN = "0123456789+-";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

/** "⁻³" for a whole power. Unicode has no raised decimal point, so any other is written "^0.5". */
export function powerToText(power: string): string {
  if (!/^-?\d+$/.test(power)) return `^${power}`;
  return power.replace(/./g, (character) => RAISED[PLAIN.indexOf(character)]);
}

// A caret or an ordinary minus sign just before raised digits belongs to them, as in 10-³.
const RAISED_RUN = /\^?⁽?((?:[-⁺⁻¯] ?)?[⁰¹²³⁴-⁹]+(?:[.,·˙ᐟ/][⁰¹²³⁴-⁹]+)?)⁾?/g;

/** Rewrites raised digits with a caret: "10⁻³" becomes "10^(-3)". */
export function lowerSuperscripts(text: string): string {
  return text.replace(RAISED_RUN, (_, run: string) => {
    const power = run
      .replace(/[⁰¹²³⁴-⁹⁺⁻]/g, (character) => PLAIN[RAISED.indexOf(character)])
      .replace("¯", "-")
      .replace(/[·˙]/, ".")
      .replace("ᐟ", "/");
    return `^(${power})`;
  });
}
