import { useState } from "react";
import { useIsHydrated } from "../_components/use-is-hydrated.ts";

export interface Draft {
  text: string;
  /** Given when this text is first sent, and sent again with every retry of it. */
  submissionKey?: string;
  /** Set once the server has answered: what else the verdict depended on. */
  gradedUnder?: string;
}

/** What is in a part's box, kept in this browser over reloads. Null if nothing has been typed here. */
export function useDraft(instanceId: string, partId: string): [Draft | null, (draft: Draft) => void] {
  const storageKey = `tieline:draft:${instanceId}:${partId}`;
  const isHydrated = useIsHydrated();
  const [edited, setEdited] = useState<Draft | null>(null);

  function save(draft: Draft): void {
    setEdited(draft);
    try {
      localStorage.setItem(storageKey, JSON.stringify(draft));
    } catch {
      // Storage is full or turned off; the text still lasts as long as the page.
    }
  }

  return [edited ?? (isHydrated ? readDraft(storageKey) : null), save];
}

function readDraft(storageKey: string): Draft | null {
  try {
    const draft = JSON.parse(localStorage.getItem(storageKey) ?? "null") as Draft | null;
    return typeof draft?.text === "string" ? draft : null;
  } catch {
    return null;
  }
}
