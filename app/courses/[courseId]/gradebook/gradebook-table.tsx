"use client";

import Link from "next/link";
import { memo, useId, useState, type ReactNode } from "react";
import type { Gradebook, GradebookRow } from "../../../../lib/course/gradebook/load-gradebook.ts";
import { MAX_QUERY_LENGTH } from "../../../../lib/course/word-search.ts";
import { counted, dotted } from "../../../_components/format.ts";
import { Field } from "../../../_forms/field.tsx";
import { describeWeight, formatMark, formatTotal, STATUS_NOTES } from "../../../_gradebook/mark-words.ts";
import { arrangeRows, type Arrangement } from "./arrange-rows.ts";

interface GradebookTableProps extends Pick<Gradebook, "categories" | "columns" | "rows"> {
  /** The gradebook's own. */
  path: string;
}

const BY_NAME: Arrangement = { search: "", section: "", column: null, isDescending: false };

export function GradebookTable({ path, categories, columns, rows }: GradebookTableProps): ReactNode {
  const [arrangement, setArrangement] = useState(BY_NAME);
  const change = (changes: Partial<Arrangement>): void => setArrangement({ ...arrangement, ...changes });
  const shown = arrangeRows(rows, arrangement);
  const headings = [
    { column: null, title: "Student", detail: "" },
    ...[
      { title: "Total", detail: categories.length > 0 ? "weighted" : "by points" },
      ...categories.map((category) => ({ title: category.name, detail: describeWeight(category, categories) })),
      ...columns.map(({ title, points }) => ({ title, detail: counted(points, "point") })),
    ].map((heading, column) => ({ ...heading, column })),
  ];
  const direction = arrangement.isDescending ? "descending" : "ascending";

  return (
    <>
      <div className="side-by-side">
        <Field
          label="Search"
          type="search"
          placeholder="Name, email or ID"
          maxLength={MAX_QUERY_LENGTH}
          onChange={({ target }) => change({ search: target.value })}
        />
        <SectionFilter rows={rows} onChange={(section) => change({ section })} />
      </div>
      <p className="note gradebook-count" role="status">
        {shown.length < rows.length && `${shown.length} of `}
        {counted(rows.length, "student")}. Open a name to see their work or excuse it.
      </p>
      <div className="table-scroll gradebook" role="region" aria-label="Gradebook" tabIndex={0}>
        <table className="scores">
          <thead>
            <tr>
              {headings.map(({ column, title, detail }) => {
                const isSorted = column === arrangement.column;
                return (
                  <th key={column} scope="col" aria-sort={isSorted ? direction : undefined}>
                    <button onClick={() => change({ column, isDescending: isSorted && !arrangement.isDescending })}>
                      <bdi>{title}</bdi>
                    </button>{" "}
                    <small>{detail}</small>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <StudentRow key={row.enrollmentId} path={path} row={row} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

function SectionFilter({ rows, onChange }: { rows: GradebookRow[]; onChange: (section: string) => void }): ReactNode {
  const id = useId();
  const sections = [...new Set(rows.flatMap(({ section }) => section ?? []))];
  if (sections.length === 0) return null;
  return (
    <div className="field">
      <label htmlFor={id}>Section</label>
      <select id={id} onChange={({ target }) => onChange(target.value)}>
        <option value="">All sections</option>
        {sections
          .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
          .map((section) => (
            <option key={section} value={section}>
              {section}
            </option>
          ))}
      </select>
    </div>
  );
}

// Sorting and searching move and hide hundreds of rows without changing any.
const StudentRow = memo(function StudentRow({ path, row }: { path: string; row: GradebookRow }): ReactNode {
  return (
    <tr>
      <th scope="row">
        <Link href={`${path}/${row.enrollmentId}`} prefetch={false}>
          <bdi>{row.name}</bdi>
        </Link>{" "}
        <small>{dotted(row.section, row.email ?? row.login)}</small>
      </th>
      <td className="total">{formatTotal(row.total)}</td>
      {row.categoryPercents.map((percent, position) => (
        <td key={position}>{formatTotal(percent)}</td>
      ))}
      {row.marks.map((mark, position) => (
        <td key={position} data-status={mark.status}>
          {formatMark(mark)}
          {mark.status !== "counted" && <small> {STATUS_NOTES[mark.status]}</small>}
        </td>
      ))}
    </tr>
  );
});
