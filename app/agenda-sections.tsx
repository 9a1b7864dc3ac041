import type { ReactNode } from "react";
import type { Agenda, AgendaItem } from "../lib/course/courses/load-agenda.ts";
import { AssignmentEntry } from "./_components/assignment-entry.tsx";

export function AgendaSections({ agenda: { current, recent } }: { agenda: Agenda }): ReactNode {
  return (
    <>
      <section aria-labelledby="due-next">
        <h2 id="due-next">Due next</h2>
        {current.length === 0 ? <p className="empty">Nothing is due at the moment.</p> : <Items items={current} />}
      </section>
      {recent.length > 0 && (
        <section aria-labelledby="recently-ended">
          <h2 id="recently-ended">Recently ended</h2>
          <Items items={recent} />
        </section>
      )}
    </>
  );
}

function Items({ items }: { items: AgendaItem[] }): ReactNode {
  return (
    <ul className="contents">
      {items.map((item) => (
        <AssignmentEntry key={item.id} assignment={item} context={item.courseTitle} />
      ))}
    </ul>
  );
}
