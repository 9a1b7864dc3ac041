import type { ReactNode } from "react";
import type { CatalogEntry } from "../../lib/course/templates/catalog.ts";
import { counted, dotted } from "../_components/format.ts";

export function ProblemLine({ entry, children }: { entry: CatalogEntry; children: ReactNode }): ReactNode {
  return (
    <li>
      <div>
        {entry.title}
        <p className="note">{dotted(problemLength(entry), counted(entry.points, "point"), entry.difficulty)}</p>
      </div>
      <div className="actions">{children}</div>
    </li>
  );
}

export function problemLength({ partCount, minutes }: CatalogEntry): string {
  return dotted(counted(partCount, "part"), minutes !== undefined && `about ${minutes} min`);
}
