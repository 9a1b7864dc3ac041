import { compileFormula, type Formula } from "../expression/compile.ts";
import type { Compiled, Scope } from "../expression/compiled.ts";
import { ExpressionError } from "../expression/errors.ts";
import { heightOf, namesIn } from "../expression/syntax.ts";
import type { GraphNode, Role } from "../graph/graph.ts";
import { symbolFor } from "./symbols.ts";
import { atPlace, TemplateFault, type Place } from "./template-error.ts";

// Keeps the longest chain of formulas well inside the call stack.
const MAX_CHAIN_DEPTH = 600;

const SECTIONS: Record<Role, string> = { given: "given", variable: "variables", step: "steps" };

/** What a definition comes to; the builder links it into the graph. */
export interface NodeBody extends Compiled {
  formula?: Formula;
}

export interface Definition {
  name: string;
  role: Role;
  symbol: string | undefined;
  define(place: Place, scope: Scope): NodeBody;
}

export function placeOf({ role, name }: Pick<GraphNode, "role" | "name">): Place {
  return [SECTIONS[role], name];
}

export function formulaAt(place: Place, source: string, scope: Scope): Formula {
  return atPlace(place, () => compileFormula(source, scope));
}

/** Compiles each definition when it is first named, so that they may come in any order. */
export class GraphBuilder {
  /** Each after everything it needs. */
  readonly nodes: GraphNode[] = [];
  private readonly definitions = new Map<string, Definition>();
  private readonly built = new Map<string, { node: GraphNode; depth: number }>();
  private readonly inProgress: string[] = [];

  constructor(definitions: readonly Definition[]) {
    for (const definition of definitions) {
      const earlier = this.definitions.get(definition.name);
      if (earlier)
        throw new TemplateFault(placeOf(definition), `${earlier.name} is already the name of a ${earlier.role}`);
      this.definitions.set(definition.name, definition);
    }
    for (const { name } of definitions) this.find(name);
  }

  find(name: string): GraphNode | undefined {
    const definition = this.definitions.get(name);
    return definition && (this.built.get(name)?.node ?? this.build(definition));
  }

  /** The names that a formula may use. `givensOnly` is the reason, if there is one, why steps are not among them. */
  scope({ givensOnly, owner }: { givensOnly?: string; owner?: string } = {}): Scope {
    return {
      names: () => [...this.definitions.keys()],
      lookup: (name) => {
        const role = this.definitions.get(name)?.role;
        if (givensOnly && role && role !== "given")
          throw new ExpressionError(`${name} is a ${role}, and ${givensOnly}`);
        const node = this.find(name);
        return (
          node && {
            type: node.type,
            free: node.free,
            constant: node.role === "given" ? node.constant : undefined,
            run: (runtime) => runtime.valueAt(node.slot),
          }
        );
      },
      unknown: (name) => {
        if (name === owner || !this.definitions.has(name)) return undefined;
        const node = this.find(name);
        if (node?.role === "variable" && !node.formula && node.type.kind === "number") return node.type;
        throw new ExpressionError(`${name} has a value already, so it cannot vary here; give the unknown a new name`);
      },
    };
  }

  private build(definition: Definition): GraphNode {
    const { name, role } = definition;
    if (this.inProgress.includes(name)) {
      const circle = [...this.inProgress.slice(this.inProgress.indexOf(name)), name].join(" → ");
      throw new ExpressionError(`depends on itself, in a cycle: ${circle}`);
    }
    this.inProgress.push(name);
    const givensOnly = role === "given" ? "a given can be worked out from other givens only" : undefined;
    const body = definition.define(placeOf(definition), this.scope({ givensOnly, owner: name }));
    this.inProgress.pop();

    const named = body.formula ? new Set(namesIn(body.formula.expression)) : [];
    const links = [...named].flatMap((input) => this.built.get(input) ?? []);
    const depth =
      (body.formula ? heightOf(body.formula.expression) : 1) + Math.max(0, ...links.map((link) => link.depth));
    if (depth > MAX_CHAIN_DEPTH)
      throw new TemplateFault(placeOf(definition), "is at the end of too long a chain of steps");
    const inputs = links.map((link) => link.node);
    const ancestors = new Set(role === "given" ? [] : inputs.flatMap((input) => [input, ...input.ancestors]));
    const node = {
      ...body,
      name,
      role,
      slot: this.nodes.length,
      symbol: definition.symbol ?? symbolFor(name),
      inputs,
      ancestors,
    };
    this.nodes.push(node);
    this.built.set(name, { node, depth });
    return node;
  }
}
