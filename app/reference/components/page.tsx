import Form from "next/form";
import Link from "next/link";
import type { ReactNode } from "react";
import { constantOf } from "../../../lib/course/reference/component-sheet.ts";
import { searchComponents, substanceTitle } from "../../../lib/course/reference/search-components.ts";
import { MAX_QUERY_LENGTH } from "../../../lib/course/word-search.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import type { Component } from "../../../lib/thermo/index.ts";
import { PageHeading } from "../../_components/page-heading.tsx";
import { Field } from "../../_forms/field.tsx";
import { queryText, type QueryProps } from "../../_pages/query.ts";
import { Cells, ReferenceTable } from "../reference-table.tsx";
import { COMPONENT_DATA, REFERENCE } from "../trail.ts";
import { DataCredit, Formula } from "./substance.tsx";

const COLUMNS = [
  { field: "Tc", symbol: "T_c", unit: "K", decimals: 1 },
  { field: "Pc", symbol: "P_c", unit: "bar", decimals: 2 },
  { field: "omega", symbol: "\\omega", decimals: 3 },
  { field: "Tb", symbol: "T_b", unit: "K", decimals: 1 },
] as const;

export default async function ComponentsPage({ searchParams }: QueryProps): Promise<ReactNode> {
  await requireUser(COMPONENT_DATA.href);
  const query = queryText(await searchParams, "q");
  const components = searchComponents(query);
  return (
    <>
      <PageHeading
        title={COMPONENT_DATA.label}
        trail={[REFERENCE]}
        detail="Open a substance for its other constants, its Antoine sets and its heat capacity."
      />
      <Form key={query} action={COMPONENT_DATA.href} className="filters" role="search">
        <Field
          label="Name, formula or CAS number"
          type="search"
          name="q"
          defaultValue={query}
          maxLength={MAX_QUERY_LENGTH}
        />
        <button className="button">Search</button>
      </Form>
      {components.length === 0 ? (
        <p className="empty">
          No substance matches. <Link href={COMPONENT_DATA.href}>Show them all</Link>.
        </p>
      ) : (
        <ReferenceTable label="Substances" corner={["Substance"]} columns={[...COLUMNS]}>
          <tbody>
            {components.map((component) => (
              <ComponentRow key={component.id} component={component} />
            ))}
          </tbody>
        </ReferenceTable>
      )}
      <DataCredit />
    </>
  );
}

function ComponentRow({ component }: { component: Component }): ReactNode {
  return (
    <tr>
      <th scope="row">
        <Link href={`${COMPONENT_DATA.href}/${component.id}`} prefetch={false}>
          {substanceTitle(component)}
        </Link>{" "}
        <small>
          <Formula formula={component.formula} />
        </small>
      </th>
      <Cells values={COLUMNS.map(({ field, decimals }) => constantOf(component, field, decimals)?.value ?? "–")} />
    </tr>
  );
}
