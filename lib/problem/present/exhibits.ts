import type { Variant } from "../draw/instance.ts";
import { figureHtml, figureMarkdown } from "../figure/present-figure.ts";
import { dataTableMarkdown } from "./data-table.ts";
import { markdownToHtml } from "./markdown.ts";

/** A table or figure that a text places with {{name}}, for a terminal. */
export function exhibitMarkdown(name: string, variant: Variant): string {
  const figure = variant.template.figures.get(name);
  if (figure) return figureMarkdown(figure, variant, "problem");
  const table = variant.template.tables.get(name);
  return table ? dataTableMarkdown(table, variant) : "";
}

export function exhibitHtml(name: string, variant: Variant): string {
  const figure = variant.template.figures.get(name);
  return figure ? figureHtml(figure, variant, "problem") : markdownToHtml(exhibitMarkdown(name, variant));
}
