import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { constantsOf, creditsOf } from "../../../../lib/course/reference/component-sheet.ts";
import { substanceTitle } from "../../../../lib/course/reference/search-components.ts";
import { requireUser } from "../../../../lib/server/auth/current-user.ts";
import { COMPONENTS, componentSources, type Component } from "../../../../lib/thermo/index.ts";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { COMPONENT_DATA, REFERENCE } from "../../trail.ts";
import { DataCredit, Formula } from "../substance.tsx";
import { HeatCapacity, VaporPressure } from "./correlations.tsx";

export default async function ComponentPage({
  params,
}: {
  params: Promise<{ componentId: string }>;
}): Promise<ReactNode> {
  const { componentId } = await params;
  await requireUser(`${COMPONENT_DATA.href}/${componentId}`);
  const component = COMPONENTS.find(({ id }) => id === componentId) ?? notFound();
  return (
    <>
      <PageHeading
        title={substanceTitle(component)}
        trail={[REFERENCE, COMPONENT_DATA]}
        detail={
          <>
            <Formula formula={component.formula} />
            {component.cas && ` · CAS ${component.cas}`}
          </>
        }
      />
      <Constants component={component} />
      <VaporPressure component={component} />
      <HeatCapacity component={component} />
      <Sources component={component} />
      <DataCredit />
    </>
  );
}

function Constants({ component }: { component: Component }): ReactNode {
  return (
    <>
      <table className="reference-table" aria-label="Constants">
        <tbody>
          {constantsOf(component).map(({ label, value, unit }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>{value}</td>
              <td className="unit">{unit}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="note">Formation properties and entropy are those of the ideal gas at 298.15 K and 1 bar.</p>
    </>
  );
}

function Sources({ component }: { component: Component }): ReactNode {
  return (
    <section className="sources">
      <h2>Sources</h2>
      {creditsOf(component).map(({ citation, uses }) => (
        <p key={citation}>
          {citation} <small>{uses.join(" · ")}</small>
        </p>
      ))}
      {componentSources(component.id).notes.map((note) => (
        <p key={note} className="note">
          Note: {note}
        </p>
      ))}
    </section>
  );
}
