import { quoted } from "../../sheets/index.ts";
import { RosterError, type RosterRow } from "./roster.ts";

type Names = Pick<RosterRow, "name" | "givenName" | "familyName">;

export interface NameCells {
  /** From a column called just "Name", which beside "Surname" or "Vorname" is the other half. */
  whole: string;
  given: string;
  family: string;
}

const SUFFIX = /^([JS]n?r\.?|[JS]R\.?|[js]r\.?|II|III|IV|2nd|3rd|Ph\.? ?D\.?|M\.D\.|Esq\.?)$/;

export function readNames({ whole, given, family }: NameCells, row: number): Names {
  if (whole === "" || (given !== "" && family !== "")) return joined(given, family);
  const half = given || family;
  const words = ` ${whole.replaceAll(",", " ")} `;
  if (half === "" || (whole !== half && words.includes(` ${half.replaceAll(",", " ")} `))) return wholeName(whole, row);
  return joined(given || whole, family || whole);
}

function joined(given: string, family: string): Names {
  return { name: `${given} ${family}`.trim() || null, givenName: given || null, familyName: family || null };
}

/** A comma turns a name round, unless all that follows it is a suffix such as "Jr.". */
function wholeName(text: string, row: number): Names {
  const [first = "", ...rest] = text
    .split(/[,،，]/)
    .map((part) => part.trim())
    .filter(Boolean);
  const suffixes = rest.filter((part) => SUFFIX.test(part));
  const given = rest.filter((part) => !SUFFIX.test(part));
  const withSuffixes = [first, ...suffixes].join(", ");
  if (given.length === 0) return { name: withSuffixes || null, givenName: null, familyName: null };
  if (given.length === 1) return joined(given[0], withSuffixes);
  throw new RosterError(row, `The name ${quoted(text)} has too many commas to be read as "Family, Given".`);
}
