import { useState, type ReactNode } from "react";
import type { PartView } from "../../lib/problem/present/views.ts";
import { Prose } from "../_components/html.tsx";
import { FailureMessage } from "./failure-message.tsx";
import { usePost } from "./use-post.ts";

interface HintsProps {
  instanceId: string;
  part: PartView;
  /** The HTML of those opened on earlier visits. */
  opened: string[];
  canOpen: boolean;
  onOpen: () => void;
}

export function Hints({ instanceId, part: { id, hintCount }, opened, canOpen, onOpen }: HintsProps): ReactNode {
  const [hints, setHints] = useState(opened);
  const { post, isPending, failure } = usePost<{ hintHtml: string }>(instanceId, "hints");

  async function openNext(): Promise<void> {
    const reply = await post({ partId: id, index: hints.length });
    if (!reply) return;
    setHints([...hints, reply.hintHtml]);
    onOpen();
  }

  return (
    <>
      <div aria-live="polite">
        {hints.map((html, index) => (
          <div key={index} className="hint">
            <span className="caption">{hintCount === 1 ? "Hint" : `Hint ${index + 1} of ${hintCount}`}</span>
            <Prose html={html} />
          </div>
        ))}
      </div>
      <FailureMessage failure={failure} />
      {canOpen && hints.length < hintCount && (
        <button type="button" className="link-button hint-button" aria-disabled={isPending} onClick={openNext}>
          {hints.length === 0 ? "Show a hint" : "Show the next hint"}
        </button>
      )}
    </>
  );
}
