import citations from "./citations.json" with { type: "json" };
import type { Component } from "./component.ts";
import records from "./component-sources.json" with { type: "json" };
import { findComponent } from "./components.ts";

export interface DataSource {
  /** The source's short name, followed by any change made to its figures: "chemsep (1 atm converted to 1 bar)". */
  label: string;
  citation: string;
  fields: readonly (keyof Component)[];
}

export interface ComponentSources {
  sources: readonly DataSource[];
  /** Where sources disagree, and what the data should not be used for. */
  notes: readonly string[];
}

const CITATIONS: Readonly<Record<string, string>> = citations;
const RECORDS: Readonly<Record<string, { fieldsBySource: Record<string, string[]>; notes: string[] }>> = records;

/** Where each figure of a built-in substance comes from. */
export function componentSources(query: string): ComponentSources {
  const { fieldsBySource, notes } = RECORDS[findComponent(query).id];
  const sources = Object.entries(fieldsBySource).map(([label, fields]) => ({
    label,
    citation: CITATIONS[label.split(" ")[0]],
    fields: fields as (keyof Component)[],
  }));
  return { sources, notes };
}
