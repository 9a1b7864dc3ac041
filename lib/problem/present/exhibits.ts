import type { Variant } from "../draw/instance.ts";
import { dataTableMarkdown } from "./data-table.ts";
import { markdownToHtml } from "./markdown.ts";

/** A table that a text places with {{name}}, for a terminal. */
export function exhibitMarkdown(name: string, variant: Variant): string {
  const table = variant.template.tables.get(name);
  return table ? dataTableMarkdown(table, variant) : "";
}

export function exhibitHtml(name: string, variant: Variant): string {
  return markdownToHtml(exhibitMarkdown(name, variant));
}
