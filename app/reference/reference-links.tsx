import type { ReactNode } from "react";
import { COMPONENT_DATA, STEAM_TABLES, TYPING_ANSWERS } from "./trail.ts";

/** For a problem's page, which stays open beside them. */
export function ReferenceLinks(): ReactNode {
  return (
    <p className="note reference-links">
      Open in a new tab:
      {[TYPING_ANSWERS, COMPONENT_DATA, STEAM_TABLES].map(({ href, label }) => (
        <a key={href} href={href} target="_blank">
          {label}
        </a>
      ))}
    </p>
  );
}
