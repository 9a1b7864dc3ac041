import type { ReactNode } from "react";
import { texToHtml } from "../../lib/problem/present/markdown.ts";
import { InlineHtml } from "../_components/html.tsx";

export interface Column {
  /** TeX. */
  symbol: string;
  unit?: string;
}

interface ReferenceTableProps {
  label: string;
  /** The headings over the rows' own. */
  corner: ReactNode[];
  columns: Column[];
  /** One or more tbody. */
  children: ReactNode;
}

export function Tex({ source }: { source: string }): ReactNode {
  return <InlineHtml html={texToHtml(source)} />;
}

export function ColumnTitle({ symbol, unit }: Column): ReactNode {
  return (
    <>
      <Tex source={symbol} /> {unit && <small>{unit}</small>}
    </>
  );
}

/** Narrow enough for a phone, with a head that stays in sight. */
export function ReferenceTable({ label, corner, columns, children }: ReferenceTableProps): ReactNode {
  return (
    <table className="reference-table" aria-label={label}>
      <thead>
        <tr>
          {corner.map((heading, index) => (
            <th key={index} scope="col" className="row-heading">
              {heading}
            </th>
          ))}
          {columns.map((column) => (
            <th key={column.symbol} scope="col">
              <ColumnTitle {...column} />
            </th>
          ))}
        </tr>
      </thead>
      {children}
    </table>
  );
}

export function Cells({ values }: { values: string[] }): ReactNode {
  return values.map((value, index) => <td key={index}>{value}</td>);
}
