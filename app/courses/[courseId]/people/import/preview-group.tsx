import { useState, type ReactNode } from "react";
import type { RowNote } from "../../../../../lib/course/roster/reader/index.ts";

const FIRST_SHOWN = 10;
const SHOWN_PER_PRESS = 500;

interface PreviewGroupProps<Item> {
  title: string;
  items: Item[];
  line: (item: Item) => ReactNode;
  /** Set below the list. */
  children?: ReactNode;
}

/** Absent when it has no items. */
export function PreviewGroup<Item>({ title, items, line, children }: PreviewGroupProps<Item>): ReactNode {
  const [shownCount, setShownCount] = useState(FIRST_SHOWN);
  if (items.length === 0) return null;
  const moreCount = Math.min(items.length - shownCount, SHOWN_PER_PRESS);
  return (
    <section className="preview-group" aria-label={title}>
      <h3>
        {title} <small>{items.length.toLocaleString("en")}</small>
      </h3>
      <ul>
        {items.slice(0, shownCount).map((item, index) => (
          <li key={index}>{line(item)}</li>
        ))}
      </ul>
      {moreCount > 0 && (
        <button type="button" className="link-button" onClick={() => setShownCount(shownCount + moreCount)}>
          Show {moreCount} more
        </button>
      )}
      {children}
    </section>
  );
}

export function noteLine({ row, reason }: RowNote): ReactNode {
  return `Row ${row}: ${reason}`;
}
