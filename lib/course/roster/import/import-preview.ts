import { createHash } from "node:crypto";
import { byName } from "../../by-name.ts";
import type { Likeness } from "../../people/likeness.ts";
import type { Place } from "../../people/places.ts";
import type { Roster, RowNote } from "../reader/index.ts";
import type { Addition, ImportPlan } from "./plan-import.ts";

export interface PreviewPerson {
  name: string;
  /** The identifiers and the section, as far as they are known. */
  facts: string[];
}

export interface PreviewRow extends PreviewPerson {
  row: number;
}

export interface PreviewPlace extends PreviewPerson {
  id: string;
  isDropped: boolean;
}

export interface ImportPreview {
  /** Differs if the file or the course changes in a way that the preview shows. */
  fingerprint: string;
  guessedEncoding: string | null;
  added: PreviewRow[];
  changed: (PreviewRow & { changes: string[] })[];
  unchangedCount: number;
  /** Rows among `added` that may be someone who is in the course already. */
  suggestions: (PreviewRow & { likeness: Likeness; known: PreviewPlace })[];
  missing: PreviewPlace[];
  /** In the file, but dropped from the course. */
  dropped: PreviewRow[];
  newSections: string[];
  skipped: RowNote[];
  warnings: RowNote[];
  /** While there is one, nothing can be imported. */
  conflicts: RowNote[];
}

export function previewOf(roster: Roster, plan: ImportPlan): ImportPreview {
  const changed = plan.updates.filter(({ changes }) => changes.length > 0);
  const preview = {
    guessedEncoding: roster.guessedEncoding,
    added: plan.additions.map(previewRow),
    changed: changed.map((update) => ({ ...previewRow(update), changes: update.changes })),
    unchangedCount: plan.updates.length - changed.length,
    suggestions: plan.suggestions
      .map((update) => ({ ...previewRow(update), likeness: update.likeness, known: previewPlace(update.place) }))
      .sort((a, b) => a.row - b.row),
    missing: plan.missing.map(previewPlace).sort(byName),
    dropped: plan.updates.filter(({ place }) => place.droppedAt).map(previewRow),
    newSections: plan.newSections,
    skipped: [...roster.skipped, ...plan.staffRows].sort((a, b) => a.row - b.row),
    warnings: roster.warnings,
    conflicts: plan.conflicts,
  };
  return { ...preview, fingerprint: createHash("sha256").update(JSON.stringify(preview)).digest("hex") };
}

function previewRow({ row, identity: { name, rosterEmail, studentId, login, section } }: Addition): PreviewRow {
  return { row, name, facts: factsOf([rosterEmail, studentId, login], section) };
}

function previewPlace(place: Place): PreviewPlace {
  const { id, name, email, studentId, login, section, droppedAt } = place;
  return { id, name, facts: factsOf([email, studentId, login], section?.name), isDropped: droppedAt !== null };
}

function factsOf(identifiers: (string | null)[], section?: string | null): string[] {
  return [...identifiers, section ? `section ${section}` : null].filter((fact) => fact !== null);
}
