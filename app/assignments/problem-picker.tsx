"use client";

import { useState, type ReactNode } from "react";
import type { BankEntry, CatalogEntry } from "../../lib/course/templates/catalog.ts";
import { BankList } from "./bank-list.tsx";
import { ProblemLine } from "./problem-line.tsx";

/** Puts the chosen versions into its form, in order, as the field "versionId". */
export function ProblemPicker({ bank, initial }: { bank: BankEntry[]; initial: CatalogEntry[] }): ReactNode {
  const [chosen, setChosen] = useState(initial);
  const unchosen = bank.filter((entry) => !chosen.some(({ templateId }) => templateId === entry.templateId));
  return (
    <>
      <fieldset className="field">
        <legend>Problems</legend>
        {chosen.length === 0 ? (
          <p className="empty">None yet. Add some from the bank below.</p>
        ) : (
          <ChosenList chosen={chosen} onChange={setChosen} />
        )}
      </fieldset>
      <BankList entries={unchosen} onAdd={(entry) => setChosen([...chosen, entry])} />
    </>
  );
}

interface ChosenListProps {
  chosen: CatalogEntry[];
  onChange: (chosen: CatalogEntry[]) => void;
}

function ChosenList({ chosen, onChange }: ChosenListProps): ReactNode {
  function moveButton(from: number, to: number, direction: string, arrow: string): ReactNode {
    const canMove = to >= 0 && to < chosen.length;
    return (
      <button
        type="button"
        className="button small"
        aria-label={`Move ${chosen[from].title} ${direction}`}
        aria-disabled={!canMove}
        onClick={() => canMove && onChange(chosen.with(from, chosen[to]).with(to, chosen[from]))}
      >
        {arrow}
      </button>
    );
  }

  return (
    <ol className="contents numbered compact">
      {chosen.map((entry, position) => (
        <ProblemLine key={entry.versionId} entry={entry}>
          <input type="hidden" name="versionId" value={entry.versionId} />
          {moveButton(position, position - 1, "up", "↑")}
          {moveButton(position, position + 1, "down", "↓")}
          <button
            type="button"
            className="button small"
            aria-label={`Remove ${entry.title}`}
            onClick={() => onChange(chosen.toSpliced(position, 1))}
          >
            Remove
          </button>
        </ProblemLine>
      ))}
    </ol>
  );
}
