import { randomInt } from "node:crypto";

// Without 0, 1, I, L, O and U, which are misread from a slide or a terminal.
const ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ";
const GROUP_LENGTH = 4;

/** A random code to be copied by eye, such as "7KQM-X3PD". Each group holds almost 20 bits. */
export function readableCode(groupCount: number): string {
  const characters = Array.from({ length: groupCount * GROUP_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]);
  return normalizeCode(characters.join(""));
}

/** A code as it is stored, whatever case, spaces and dashes it was typed with. */
export function normalizeCode(typed: string): string {
  const characters = typed.toUpperCase().replace(/[^A-Z0-9]/g, "");
  return characters.match(new RegExp(`.{1,${GROUP_LENGTH}}`, "g"))?.join("-") ?? "";
}
