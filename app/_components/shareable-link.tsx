"use client";

import { useId, useRef, useState, type ReactNode } from "react";
import { useIsHydrated } from "./use-is-hydrated.ts";

/** A link to hand to someone, under the address at which this browser reaches the site. */
export function ShareableLink({ label, path }: { label: string; path: string }): ReactNode {
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  const url = (useIsHydrated() ? location.origin : "") + path;

  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(url);
      setOutcome("Copied.");
    } catch {
      // Browsers keep the clipboard from pages on plain HTTP.
      setOutcome("The link is selected. Copy it from the box.");
    }
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="joined">
        <input id={id} ref={box} value={url} readOnly />
        <button type="button" className="button" onClick={copy}>
          Copy
        </button>
      </div>
      <p className="note" role="status">
        {outcome}
      </p>
    </div>
  );
}
