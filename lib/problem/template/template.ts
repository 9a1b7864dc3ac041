import { compileTemplate, type CompiledTemplate } from "./compile-template.ts";
import { readYaml } from "./read-yaml.ts";
import type { TemplateSpec } from "./schema.ts";
import { describePlace, TemplateError, TemplateFault } from "./template-error.ts";
import { validateShape } from "./validate-shape.ts";

export type PartId = string;

/** Plain data, so it can be stored or sent to a worker. `source` holds the keys: never send it to a student. */
export interface Template {
  readonly source: string;
  readonly title: string;
  readonly topics: readonly string[];
  readonly difficulty?: TemplateSpec["difficulty"];
  readonly minutes?: number;
  readonly parts: readonly { id: PartId; points: number; hintCount: number }[];
}

const compiledTemplates = new WeakMap<Template, CompiledTemplate>();

/** Reads a template and checks every formula's names and dimensions. Throws a TemplateError with the line and cause. */
export function parseTemplate(yaml: string): Template {
  const compiled = compileSource(yaml);
  const { title, topics, difficulty, minutes } = compiled.spec;
  const parts = compiled.parts.map(({ id, points, hints }) => ({ id, points, hintCount: hints.length }));
  const template = { source: yaml, title, topics, difficulty, minutes, parts };
  compiledTemplates.set(template, compiled);
  return template;
}

export function compiledOf(template: Template): CompiledTemplate {
  let compiled = compiledTemplates.get(template);
  if (!compiled) compiledTemplates.set(template, (compiled = compileSource(template.source)));
  return compiled;
}

function compileSource(yaml: string): CompiledTemplate {
  const file = readYaml(yaml);
  try {
    return compileTemplate(validateShape(file.data));
  } catch (error) {
    if (error instanceof RangeError) throw new TemplateError(1, "the template is nested too deeply");
    if (!(error instanceof TemplateFault)) throw error;
    throw new TemplateError(file.lineOf(error.place, error.excerpt), `${describePlace(error.place)}: ${error.message}`);
  }
}
