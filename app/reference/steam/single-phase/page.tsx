import Link from "next/link";
import type { ReactNode } from "react";
import {
  isobar,
  ISOBAR_PRESSURES,
  printCelsius,
  printProperties,
  type IsobarSection,
} from "../../../../lib/course/reference/steam-tables.ts";
import { queryText, type QueryProps } from "../../../_pages/query.ts";
import { Cells, ColumnTitle, ReferenceTable } from "../../reference-table.tsx";
import { PROPERTY_COLUMNS, SteamFrame } from "../steam-frame.tsx";

const FIRST_SHOWN_BAR = 1;

export default async function SinglePhasePage({ searchParams }: QueryProps): Promise<ReactNode> {
  const asked = Number(queryText(await searchParams, "bar"));
  const shown = ISOBAR_PRESSURES.includes(asked) ? asked : FIRST_SHOWN_BAR;
  return (
    <SteamFrame view="/single-phase">
      <nav className="pressure-links" aria-label="Pressure in bar">
        <span>Pressure in bar</span>
        {ISOBAR_PRESSURES.map((bar) => (
          <Link
            key={bar}
            href={`?bar=${bar}`}
            prefetch={false}
            scroll={false}
            aria-current={bar === shown ? "page" : undefined}
          >
            {bar}
          </Link>
        ))}
      </nav>
      <h2>Water at {shown} bar</h2>
      <ReferenceTable
        label={`Water at ${shown} bar`}
        corner={[<ColumnTitle key="T" symbol="T" unit="°C" />]}
        columns={PROPERTY_COLUMNS}
      >
        {isobar(shown).map((section) => (
          <Section key={section.title} {...section} />
        ))}
      </ReferenceTable>
    </SteamFrame>
  );
}

function Section({ title, rows }: IsobarSection): ReactNode {
  return (
    <tbody>
      <tr>
        <th scope="rowgroup" colSpan={PROPERTY_COLUMNS.length + 1}>
          <span className="caption">{title}</span>
        </th>
      </tr>
      {rows.map((row) => (
        <tr key={row.T}>
          <th scope="row">
            {printCelsius(row.T)} {row.isSaturated && <small>sat.</small>}
          </th>
          <Cells values={printProperties(row)} />
        </tr>
      ))}
    </tbody>
  );
}
