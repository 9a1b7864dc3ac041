import type { Formula } from "../expression/compile.ts";
import type { Scope } from "../expression/compiled.ts";
import { describeType, numberLeafOf } from "../expression/type-rules.ts";
import { compileFigure, type Figure } from "../figure/compile-figure.ts";
import type { GraphNode } from "../graph/graph.ts";
import { componentFinder } from "./components.ts";
import { derivedGiven, drawnGiven, drawnGivenBody, requireOneKind, type DrawnGiven } from "./givens.ts";
import { formulaAt, GraphBuilder, placeOf, type Definition, type NodeBody } from "./graph-builder.ts";
import { compileMistake, type Mistake } from "./mistakes.ts";
import { compilePart, type Part } from "./parts.ts";
import type { StepSpec, TemplateSpec } from "./schema.ts";
import { shownTypeOf } from "./shown-type.ts";
import { compileTable, formulasInTable, type DataTable } from "./tables.ts";
import { TemplateFault, type Place } from "./template-error.ts";
import { compileText, formulasInText, type TemplateText, type TextReader } from "./text.ts";
import { domainOf, requireOneValue, variableBody, type Domain } from "./variables.ts";

// One more than a careful hand solution keeps, so that the printed arithmetic comes out.
export const SOLUTION_DIGITS = 5;

export interface Step {
  node: GraphNode;
  say: TemplateText | undefined;
  /** TeX to print in place of the formula. */
  writtenFormula: string | undefined;
  /** The values that are physically possible, in the step's unit. */
  bounds: StepSpec["bounds"];
}

/** A template with every formula checked and ready to run. */
export interface CompiledTemplate {
  spec: TemplateSpec;
  /** By slot, each after everything it needs. */
  nodes: readonly GraphNode[];
  nodeNamed: ReadonlyMap<string, GraphNode>;
  givens: readonly GraphNode[];
  /** In the order they are written in, which fixes what a seed draws. */
  drawn: readonly (DrawnGiven & { node: GraphNode })[];
  domains: ReadonlyMap<string, Domain>;
  requirements: readonly Formula[];
  statement: TemplateText;
  /** Everything that a placeholder or a table prints, each of which must have a value in a sound draw. */
  printed: readonly Formula[];
  tables: ReadonlyMap<string, DataTable>;
  figures: ReadonlyMap<string, Figure>;
  steps: ReadonlyMap<GraphNode, Step>;
  parts: readonly Part[];
  mistakes: readonly Mistake[];
}

export function compileTemplate(spec: TemplateSpec): CompiledTemplate {
  const drawnByName = drawnGivensOf(spec);
  const graph = new GraphBuilder(definitionsOf(spec, drawnByName));
  const { nodes } = graph;
  const withRole = (role: GraphNode["role"]): GraphNode[] => nodes.filter((node) => node.role === role);

  const scope = graph.scope();
  const shownScope = graph.scope({ givensOnly: "only givens may be shown before the solution is released" });
  const exhibits = exhibitNames(spec, graph);
  const tables = compileEach(spec.tables, (name, table) => compileTable(["tables", name], table, shownScope));
  const figures = compileEach(spec.figures, (name, figure) => compileFigure(name, figure, graph, shownScope));
  const printed = [...tables.values()].flatMap(formulasInTable);
  const readerFor =
    (textScope: Scope): TextReader =>
    (place, source) => {
      const text = compileText(place, source, textScope, exhibits);
      printed.push(...formulasInText(text));
      return text;
    };
  const [readText, readSolutionText] = [shownScope, scope].map(readerFor);
  const stepOf = (node: GraphNode): Step => {
    const { say, formula, bounds } = spec.steps[node.name];
    return {
      node,
      bounds,
      writtenFormula: formula,
      say: say === undefined ? undefined : readSolutionText([...placeOf(node), "say"], say),
    };
  };

  return {
    spec,
    nodes,
    nodeNamed: new Map(nodes.map((node) => [node.name, node])),
    givens: withRole("given"),
    drawn: [...drawnByName].flatMap(([name, given]) =>
      nodes.filter((node) => node.name === name).map((node) => ({ ...given, node })),
    ),
    domains: compileEach(spec.variables, (name, variable) => domainOf(["variables", name], variable, scope)),
    requirements: spec.require.map((source, i) => requirementAt(["require", i], source, scope)),
    statement: readText(["statement"], spec.statement),
    printed,
    tables,
    figures,
    steps: new Map(withRole("step").map((node) => [node, stepOf(node)])),
    parts: Object.entries(spec.parts).map(([id, part]) =>
      compilePart(id, part, { graph, shownScope, readText, figures }),
    ),
    mistakes: Object.entries(spec.mistakes).map(([id, mistake]) => compileMistake(id, mistake, graph, readText)),
  };
}

function compileEach<Spec, Result>(
  specs: Record<string, Spec>,
  compile: (name: string, spec: Spec) => Result | undefined,
): Map<string, Result> {
  const compiled = new Map<string, Result>();
  for (const [name, spec] of Object.entries(specs)) {
    const result = compile(name, spec);
    if (result !== undefined) compiled.set(name, result);
  }
  return compiled;
}

function drawnGivensOf({ given, components }: TemplateSpec): Map<string, DrawnGiven> {
  const findComponent = componentFinder(components);
  return compileEach(given, (name, spec) => {
    requireOneKind(["given", name], spec);
    return spec.is === undefined ? drawnGiven(["given", name], spec, findComponent) : undefined;
  });
}

function definitionsOf(spec: TemplateSpec, drawnByName: ReadonlyMap<string, DrawnGiven>): Definition[] {
  const givens = Object.entries(spec.given).map(([name, given]): Definition => {
    const drawn = drawnByName.get(name);
    return {
      name,
      role: "given",
      symbol: given.symbol,
      define: (place, scope) => (drawn ? drawnGivenBody(drawn) : derivedGiven(place, given, scope)),
    };
  });
  const variables = Object.entries(spec.variables).map(([name, variable]): Definition => {
    return {
      name,
      role: "variable",
      symbol: variable.symbol,
      define: (place, scope) => variableBody(name, place, variable, scope),
    };
  });
  const steps = Object.entries(spec.steps).map(([name, step]): Definition => {
    return { name, role: "step", symbol: step.symbol, define: (place, scope) => stepBody(place, step, scope) };
  });
  return [...givens, ...variables, ...steps];
}

function stepBody(place: Place, step: StepSpec, scope: Scope): NodeBody {
  const formula = formulaAt([...place, "is"], step.is, scope);
  if (step.bounds && !numberLeafOf(formula.type)) {
    throw new TemplateFault([...place, "bounds"], `cannot apply: the formula gives ${describeType(formula.type)}`);
  }
  const { unit, difference, digits = SOLUTION_DIGITS } = step;
  return {
    type: shownTypeOf(place, formula, { unit, difference, computedDigits: digits }),
    formula,
    free: formula.free,
    run: formula.run,
  };
}

function requirementAt(place: Place, source: string, scope: Scope): Formula {
  const formula = formulaAt(place, source, scope);
  if (formula.type.kind !== "boolean") {
    throw new TemplateFault(place, `must be true or false, not ${describeType(formula.type)}; for a list, use all(…)`);
  }
  requireOneValue(place, formula);
  return formula;
}

function exhibitNames(spec: TemplateSpec, graph: GraphBuilder): string[] {
  const names: string[] = [];
  for (const section of ["tables", "figures"] as const) {
    for (const name of Object.keys(spec[section])) {
      const owner = graph.find(name) ? "given or step" : names.includes(name) && "table";
      if (owner) throw new TemplateFault([section, name], `${name} is already the name of a ${owner}`);
      names.push(name);
    }
  }
  return names;
}
