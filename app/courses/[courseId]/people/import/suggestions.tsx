import type { ReactNode } from "react";
import type { ImportPreview } from "../../../../../lib/course/roster/import/import-preview.ts";
import { PAIR_CAUTION, PairTable } from "../pair-table.tsx";

interface SuggestionsProps {
  suggestions: ImportPreview["suggestions"];
  sameRows: Set<number>;
  onChange: (sameRows: Set<number>) => void;
}

export function Suggestions({ suggestions, sameRows, onChange }: SuggestionsProps): ReactNode {
  if (suggestions.length === 0) return null;
  const rows = suggestions.map(({ row }) => row);
  const box = (label: string, own: number[]): ReactNode => (
    <input
      type="checkbox"
      aria-label={label}
      checked={own.every((row) => sameRows.has(row))}
      onChange={({ target }) => {
        const next = new Set(sameRows);
        for (const row of own) next[target.checked ? "add" : "delete"](row);
        onChange(next);
      }}
    />
  );
  const pairs = suggestions.map(({ row, known, likeness, ...listed }) => ({
    key: known.id,
    box: box(`Link ${listed.name}`, [row]),
    listed,
    known,
    likeness,
  }));
  return (
    <section className="preview-group" aria-label="Perhaps here already">
      <h3>
        Perhaps here already <small>{suggestions.length}</small>
      </h3>
      <p>{PAIR_CAUTION} A ticked student keeps their account and work. An unticked row gets a place of its own.</p>
      <PairTable selectAll={box("Link all", rows)} pairs={pairs} />
    </section>
  );
}
