import { stringsIn } from "../strings-in.ts";
import { compiledOf, type Template } from "./template.ts";

const PLACEHOLDERS_AND_MATH = /\{\{[^{}]*\}\}|\$\$[^$]*\$\$|\$[^$]*\$/g;

/** The words of a template's statement and questions, and of the substances and phrases that can be drawn into them. */
export function searchableText(template: Template): string {
  const { statement, parts, given } = compiledOf(template).spec;
  const choices = Object.values(given).map(({ component, oneOf }) => [component, oneOf]);
  return stringsIn([statement, Object.values(parts).map(({ ask }) => ask), choices])
    .map((text) => text.replace(PLACEHOLDERS_AND_MATH, " "))
    .join(" ");
}
