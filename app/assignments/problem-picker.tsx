"use client";

import { useState, type ReactNode } from "react";
import type { BankEntry } from "../../lib/course/templates/catalog.ts";
import { BankList } from "./bank-list.tsx";
import { ProblemLine } from "./problem-line.tsx";
import { PoolFields, WeightFields, type ChosenProblem } from "./weight-fields.tsx";

/** Puts the chosen versions into its form, in order, as the field "versionId", with their points and pools. */
export function ProblemPicker({ bank, initial }: { bank: BankEntry[]; initial: ChosenProblem[] }): ReactNode {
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
        <PoolFields chosen={chosen} />
        {chosen.length > 1 && (
          <p className="note">To give each student only some of several problems, put them in a pool.</p>
        )}
      </fieldset>
      <BankList
        entries={unchosen}
        onAdd={(entry) => setChosen([...chosen, { ...entry, pool: null, dealCount: null }])}
      />
    </>
  );
}

interface ChosenListProps {
  chosen: ChosenProblem[];
  onChange: (chosen: ChosenProblem[]) => void;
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
        <ProblemLine
          key={entry.versionId}
          entry={entry}
          weight={
            <WeightFields
              problem={entry}
              onPool={(pool) => onChange(chosen.with(position, { ...entry, pool, dealCount: null }))}
            />
          }
        >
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
