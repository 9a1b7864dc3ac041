import Form from "next/form";
import type { ReactNode } from "react";
import {
  describePhase,
  lookUpSteam,
  STEAM_INPUT_NAMES,
  STEAM_INPUTS,
} from "../../../lib/course/reference/steam-look-up.ts";
import { printBar, printCelsius, printProperties } from "../../../lib/course/reference/steam-tables.ts";
import { Refusal } from "../../../lib/course/refusal.ts";
import type { SteamState } from "../../../lib/thermo/index.ts";
import { MAX_ANSWER_LENGTH } from "../../../lib/units/index.ts";
import { Field } from "../../_forms/field.tsx";
import { queryText, type QueryProps } from "../../_pages/query.ts";
import { VERBATIM } from "../../_worksheet/inputs/control.ts";
import { Cells, ReferenceTable } from "../reference-table.tsx";
import { STEAM_TABLES } from "../trail.ts";
import { PROPERTY_COLUMNS, SteamFrame } from "./steam-frame.tsx";

export default async function SteamLookUpPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  const typed = Object.fromEntries(STEAM_INPUT_NAMES.map((name) => [name, queryText(query, name)]));
  return (
    <SteamFrame view="">
      <p className="note">
        Give the pressure with one other value, or the temperature with the quality. A temperature or a pressure alone
        gives both saturated phases. You can type another unit, as in <code>2.5 MPa</code>.
      </p>
      <Form key={JSON.stringify(typed)} action={STEAM_TABLES.href} className="filters state-inputs" scroll={false}>
        {STEAM_INPUT_NAMES.map((name) => {
          const { label, unit } = STEAM_INPUTS[name];
          const title = `${label}, ${unit === "1" ? "0 to 1" : unit}`;
          return (
            <Field
              key={name}
              {...VERBATIM}
              label={title}
              name={name}
              defaultValue={typed[name]}
              maxLength={MAX_ANSWER_LENGTH}
            />
          );
        })}
        <button className="button primary">Look up</button>
      </Form>
      <div role="status">{outcomeOf(typed)}</div>
    </SteamFrame>
  );
}

function outcomeOf(typed: Record<string, string>): ReactNode {
  let states: SteamState[];
  try {
    states = lookUpSteam(typed);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return <p className="form-error">{error.message}</p>;
  }
  return states.length > 0 && <States states={states} />;
}

function States({ states }: { states: SteamState[] }): ReactNode {
  const title = `Water at ${printCelsius(states[0].T)} °C and ${printBar(states[0].P)} bar`;
  return (
    <>
      <h2>{title}</h2>
      <ReferenceTable label={title} corner={["Phase"]} columns={PROPERTY_COLUMNS}>
        <tbody>
          {states.map((state) => (
            <tr key={state.quality}>
              <th scope="row">{describePhase(state)}</th>
              <Cells values={printProperties(state)} />
            </tr>
          ))}
        </tbody>
      </ReferenceTable>
    </>
  );
}
