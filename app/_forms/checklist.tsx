"use client";

import { useState, type ReactNode } from "react";
import { Field } from "./field.tsx";

interface ChecklistProps {
  legend: string;
  name: string;
  searchLabel: string;
  options: { value: string; label: string; help: string }[];
}

/** Checkboxes for a long list. Those that a search hides stay chosen. */
export function Checklist({ legend, name, searchLabel, options }: ChecklistProps): ReactNode {
  const [query, setQuery] = useState("");
  const [ticked, setTicked] = useState<string[]>([]);
  const words = query.toLowerCase().split(/\s+/);
  const shown = options.filter(({ label, help }) =>
    words.every((word) => `${label} ${help}`.toLowerCase().includes(word)),
  );
  const chosen = options.map(({ value }) => value).filter((value) => ticked.includes(value));
  const toggle = (value: string): void =>
    setTicked(chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value]);
  return (
    <fieldset className="field">
      <legend>{legend}</legend>
      {chosen.map((value) => (
        <input key={value} type="hidden" name={name} value={value} />
      ))}
      <div className="checklist">
        <Field
          label={searchLabel}
          type="search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          // Enter here would send the whole form.
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
        <div className="checklist-options">
          {shown.length === 0 && <p className="note">Nothing matches.</p>}
          {shown.map(({ value, label, help }) => (
            <label key={value} className="option">
              <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} />
              <span>
                <bdi>{label}</bdi> <small>{help}</small>
              </span>
            </label>
          ))}
        </div>
        <div className="actions">
          <button
            type="button"
            className="button small"
            onClick={() => setTicked([...chosen, ...shown.map(({ value }) => value)])}
          >
            Choose all shown
          </button>
          <button type="button" className="button small" onClick={() => setTicked([])}>
            Clear
          </button>
          <span className="note" aria-live="polite">
            {chosen.length} of {options.length} chosen
          </span>
        </div>
      </div>
    </fieldset>
  );
}
