import { groupBy } from "../../people/likeness.ts";
import type { Place } from "../../people/places.ts";
import { quoted } from "../../sheets/index.ts";
import { FIELD_LABELS, type Identifier, type RosterRow, type RowNote } from "../reader/roster.ts";

export interface Match {
  row: RosterRow;
  place: Place;
}

export interface Matching {
  matches: Match[];
  newRows: RosterRow[];
  conflicts: RowNote[];
  /** The places that no row points to. */
  unlisted: Place[];
}

/** The surest first. An address may change while the student stays the same; a student ID does not. */
const MATCH_ORDER = ["studentId", "login", "email", "lmsId"] as const satisfies Identifier[];

type Outcome = Place | RowNote | null;

/** A student's own word for their address is never matched on. Staff, once admitted, are taken at theirs. */
function identifierOf(place: Place, identifier: Identifier): string | null {
  if (identifier !== "email") return place[identifier];
  return place.role === "student" ? place.rosterEmail : place.email;
}

export function hasIdentifier(row: RosterRow): boolean {
  return MATCH_ORDER.some((identifier) => row[identifier] !== null);
}

/** Whether both have an identifier of one kind. If they were not matched on it, they are two people. */
export function haveSameKindOfIdentifier(row: RosterRow, place: Place): boolean {
  return MATCH_ORDER.some((identifier) => row[identifier] !== null && identifierOf(place, identifier) !== null);
}

export function matchRows(rows: RosterRow[], places: Place[]): Matching {
  const matching: Matching = { matches: [], newRows: [], conflicts: [], unlisted: [] };
  const rowOf = new Map<Place, RosterRow>();

  function settle(row: RosterRow, outcome: Outcome): void {
    if (outcome === null) return void matching.newRows.push(row);
    if ("reason" in outcome) return void matching.conflicts.push(outcome);
    const earlier = rowOf.get(outcome);
    if (earlier) {
      const reason = `This row and row ${earlier.row} both stand for ${outcome.name}. Delete one of them.`;
      return void matching.conflicts.push({ row: row.row, reason });
    }
    rowOf.set(outcome, row);
    matching.matches.push({ row, place: outcome });
  }

  const byIdentifier = identifierMatcher(places);
  for (const row of rows.filter(hasIdentifier)) settle(row, byIdentifier(row));
  const byName = nameMatcher(places.filter((place) => place.isRostered && !rowOf.has(place)));
  for (const row of rows.filter((listed) => !hasIdentifier(listed))) settle(row, byName(row));
  return { ...matching, unlisted: places.filter((place) => !rowOf.has(place)) };
}

function identifierMatcher(places: Place[]): (row: RosterRow) => Outcome {
  const indexes = MATCH_ORDER.map((identifier) => ({
    identifier,
    owners: groupBy(places, (place) => identifierOf(place, identifier)?.toLowerCase()),
  }));
  return (row) => {
    const hits = indexes.flatMap(({ identifier, owners }) =>
      (owners.get(row[identifier]?.toLowerCase() ?? "") ?? []).map((place) => ({ identifier, place })),
    );
    if (hits.length === 0) return null;
    const [{ place }] = hits;
    const ownership = (hit: (typeof hits)[number]): string =>
      `${FIELD_LABELS[hit.identifier]} ${quoted(row[hit.identifier] ?? "")} belongs to ${hit.place.name}`;
    const other = hits.find((hit) => hit.place !== place);
    if (other) return { row: row.row, reason: `The ${ownership(hits[0])}, but the ${ownership(other)}.` };
    // A surer identifier that both have, and that did not match, says that this is someone else.
    const surer = MATCH_ORDER.slice(0, MATCH_ORDER.indexOf(hits[0].identifier));
    const differing = surer.find((identifier) => row[identifier] !== null && identifierOf(place, identifier) !== null);
    if (!differing) return place;
    const [known, listed] = [identifierOf(place, differing), row[differing]].map((value) => quoted(value ?? ""));
    const reason = `The ${ownership(hits[0])}, whose ${FIELD_LABELS[differing]} is ${known}, not ${listed}.`;
    return { row: row.row, reason };
  };
}

/** For rows that hold a name and nothing else. */
function nameMatcher(places: Place[]): (row: RosterRow) => Outcome {
  const namesakes = groupBy(places, ({ name }) => name.toLowerCase());
  const firstRows = new Map<string, number>();
  return ({ row, name }) => {
    const key = name?.toLowerCase() ?? "";
    const [place = null, another] = namesakes.get(key) ?? [];
    const earlier = firstRows.get(key);
    firstRows.set(key, earlier ?? row);
    if (earlier === undefined && !another) return place;
    const clash = another ? "Two people in the course have" : `Row ${earlier} also has`;
    return { row, reason: `${clash} the name ${quoted(name ?? "")}. Add a student ID, username or email.` };
  };
}
