import type { ReactNode } from "react";
import { printBar, printCelsius, printProperties } from "../../../lib/course/reference/steam-tables.ts";
import type { SaturatedSteam } from "../../../lib/thermo/index.ts";
import { Cells, ReferenceTable } from "../reference-table.tsx";
import { PROPERTY_COLUMNS } from "./steam-frame.tsx";

/** Each state takes two rows, liquid over vapor, which is what lets the table fit a phone. */
export function SaturationTable({
  states,
  by,
}: {
  states: SaturatedSteam[];
  by: "temperature" | "pressure";
}): ReactNode {
  return (
    <ReferenceTable label={`Saturated water by ${by}`} corner={["State", "Phase"]} columns={PROPERTY_COLUMNS}>
      {states.map(({ T, P, liquid, vapor }) => {
        const conditions = [`${printCelsius(T)} °C`, `${printBar(P)} bar`];
        const [chosen, following] = by === "temperature" ? conditions : conditions.toReversed();
        return (
          <tbody key={T} className="saturation">
            <tr>
              <th scope="rowgroup" rowSpan={2}>
                <b>{chosen}</b> {following}
              </th>
              <th scope="row">liq.</th>
              <Cells values={printProperties(liquid)} />
            </tr>
            <tr>
              <th scope="row">vap.</th>
              <Cells values={printProperties(vapor)} />
            </tr>
          </tbody>
        );
      })}
    </ReferenceTable>
  );
}
