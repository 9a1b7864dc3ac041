"use client";

import { useActionState, type ReactNode } from "react";
import { ShareableLink } from "../_components/shareable-link.tsx";
import { makeInvitation } from "./actions.ts";

export function InviteForm(): ReactNode {
  const [path, dispatch, isPending] = useActionState<string | null>(makeInvitation, null);
  return (
    <form className="form" action={dispatch}>
      {path && <ShareableLink key={path} label="Invitation link, shown only now" path={path} />}
      <div className="actions">
        <button className="button" disabled={isPending}>
          {path ? "Make another link" : "Make an invitation link"}
        </button>
      </div>
    </form>
  );
}
