import Link from "next/link";
import type { ReactNode } from "react";
import type { Mark } from "../../lib/course/gradebook/course-total.ts";
import type { Gradebook, GradebookColumn, GradebookRow } from "../../lib/course/gradebook/load-gradebook.ts";
import { formatPoints } from "../_components/format.ts";
import { describeWeight, formatMark, formatTotal, STATUS_NOTES, TOTAL_RULE } from "./mark-words.ts";

interface StudentGradesProps {
  gradebook: Gradebook;
  row: GradebookRow;
  /** What staff can see and do about one mark. */
  actionsFor?: (column: GradebookColumn, mark: Mark) => ReactNode;
}

/** One student's marks, category by category, and their total. */
export function StudentGrades({ gradebook: { categories, columns }, row, actionsFor }: StudentGradesProps): ReactNode {
  if (columns.length === 0) return <p className="empty">Nothing has been assigned yet.</p>;

  function marksIn(categoryId: string | null): ReactNode {
    const entries = columns.flatMap((column, index) =>
      column.categoryId === categoryId ? (
        <MarkEntry key={column.id} column={column} mark={row.marks[index]}>
          {actionsFor?.(column, row.marks[index])}
        </MarkEntry>
      ) : (
        []
      ),
    );
    return entries.length > 0 ? (
      <ul className="contents marks">{entries}</ul>
    ) : (
      <p className="note">Nothing assigned yet.</p>
    );
  }

  return (
    <>
      <p className="course-total">
        Course total <strong>{row.total === null ? "none yet" : formatTotal(row.total)}</strong>
      </p>
      <p className="note">{TOTAL_RULE}</p>
      {categories.length === 0 && <section>{marksIn(null)}</section>}
      {categories.map((category, position) => (
        <section key={category.id} aria-label={category.name}>
          <h2 className="category-heading">
            <span>
              <bdi>{category.name}</bdi> <small>{describeWeight(category, categories)}</small>
            </span>
            <span>{formatTotal(row.categoryPercents[position])}</span>
          </h2>
          {marksIn(category.id)}
        </section>
      ))}
    </>
  );
}

function MarkEntry({
  column,
  mark,
  children,
}: {
  column: GradebookColumn;
  mark: Mark;
  children: ReactNode;
}): ReactNode {
  return (
    <li>
      <div>
        <Link href={`/assignments/${column.id}`} prefetch={false}>
          <bdi>{column.title}</bdi>
        </Link>
        {children}
      </div>
      <span className="contents-aside" data-status={mark.status}>
        {formatMark(mark)} of {formatPoints(column.points)} <small>{STATUS_NOTES[mark.status]}</small>
      </span>
    </li>
  );
}
