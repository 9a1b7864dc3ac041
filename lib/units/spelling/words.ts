import { CATALOG, PREFIXES, type CatalogEntry, type NamedUnit } from "./catalog.ts";

/** One way to read a word: the units run together in it, and how far that strays from the standard spelling. */
export interface WordMeaning {
  units: readonly NamedUnit[];
  strain: number;
}

const STRAIN = { wrongCase: 1, runTogether: 2, secondMeaning: 2 };
const MAX_UNITS_IN_WORD = 4;
const MAX_WORD_LENGTH = 32;

/** Spellings that usage has settled, where ignoring case would leave a doubt or invite "of" and "or". */
const SETTLED_BY_USAGE = { MPa: "mpa Mpa MPA", MJ: "Mj", MW: "Mw", kg: "kgs", K: "oK", "°F": "oF", "°R": "oR" };

/** Units in their own right that are also two run together: J/Kmol, gmol-1, kgs-1, W/mK, Btu/lbF. */
const ALSO_TWO_UNITS = /^(?:(?:K|g|kg)(?:mole?|MOLE?)|mK|lb[Ff]|LBF|ms|k?gm|(?:kg|lb|mol)s)$/;

const exactly = new Map<string, NamedUnit>();
const inAnyCase = new Map<string, NamedUnit[]>();
const wholeWordsOnly = new Set<string>();

function addInAnyCase(spelling: string, unit: NamedUnit): void {
  const known = inAnyCase.get(spelling.toLowerCase()) ?? [];
  if (!known.includes(unit)) inAnyCase.set(spelling.toLowerCase(), [...known, unit]);
}

function addEntry(entry: CatalogEntry, prefix: string): void {
  const { name: prefixName, scale } = PREFIXES[prefix] ?? { name: "", scale: 1 };
  const { dimension, offset } = entry;
  const unit: NamedUnit = { symbol: prefix + entry.symbol, dimension, scale: scale * entry.scale, offset };
  for (const short of [entry.symbol, ...(entry.also?.split(" ") ?? [])]) {
    if (prefix) addInAnyCase(prefixName + short, unit);
    const spellings = prefix === "μ" ? [`μ${short}`, `u${short}`] : [prefix + short];
    for (const spelling of spellings) {
      exactly.set(spelling, unit);
      if (entry.strict) wholeWordsOnly.add(spelling);
      // Nm is a newton meter, never a nanometer in the wrong case.
      else if (prefix !== "n") addInAnyCase(spelling, unit);
    }
  }
  for (const name of entry.names?.split(" ") ?? []) {
    const spellings = prefix === "k" ? [prefixName + name, `k${name}`] : [prefixName + name];
    for (const spelling of spellings.flatMap((singular) => [singular, `${singular}s`])) addInAnyCase(spelling, unit);
  }
}

for (const entry of CATALOG) {
  for (const prefix of ["", ...(entry.prefixes?.split(" ") ?? [])]) addEntry(entry, prefix);
}
for (const [symbol, spellings] of Object.entries(SETTLED_BY_USAGE)) {
  const unit = exactly.get(symbol);
  if (unit) for (const spelling of spellings.split(" ")) exactly.set(spelling, unit);
}

/** Every way to read a run of letters as units; none if it is not made of units. */
export function meaningsOfWord(word: string): WordMeaning[] {
  if (word.length > MAX_WORD_LENGTH) return [];
  const whole = meaningsAsOneUnit(word);
  if (ALSO_TWO_UNITS.test(word)) return [...whole, ...splitWord(word, 2)];
  // Only the fewest pieces count, or J/kmol could pass for an entropy and mm for an area.
  let meanings = whole;
  for (let count = 2; meanings.length === 0 && count <= MAX_UNITS_IN_WORD; count++) meanings = splitWord(word, count);
  return meanings;
}

function meaningsAsOneUnit(word: string): WordMeaning[] {
  const exact = exactly.get(word);
  const loose = (inAnyCase.get(word.toLowerCase()) ?? []).filter((unit) => unit !== exact);
  const meanings: WordMeaning[] = loose.map((unit) => ({ units: [unit], strain: STRAIN.wrongCase }));
  if (exact) meanings.unshift({ units: [exact], strain: 0 });
  const poundForce = /^(?:lb|pound)s?$/i.test(word) && exactly.get("lbf");
  if (poundForce) meanings.push({ units: [poundForce], strain: STRAIN.secondMeaning });
  return meanings;
}

function meaningsAsPiece(piece: string): WordMeaning[] {
  const meanings = meaningsAsOneUnit(piece);
  return wholeWordsOnly.has(piece) ? meanings.slice(1) : meanings;
}

function splitWord(word: string, count: number): WordMeaning[] {
  if (count === 1) return meaningsAsPiece(word);
  const meanings: WordMeaning[] = [];
  for (let cut = 1; cut < word.length; cut++) {
    for (const head of meaningsAsPiece(word.slice(0, cut))) {
      for (const tail of splitWord(word.slice(cut), count - 1)) {
        meanings.push({
          units: [...head.units, ...tail.units],
          strain: head.strain + tail.strain + STRAIN.runTogether,
        });
      }
    }
  }
  return meanings;
}
