import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document, type Node } from "yaml";
import { TemplateError, type Place } from "./template-error.ts";
import { quotingAdvice, swallowedTexCommand } from "./yaml-advice.ts";

export const MAX_TEMPLATE_BYTES = 256_000;
const MAX_ALIAS_USES = 100;
const MAX_INDENT = 200;
const MAX_BRACKET_RUN = 40;

export interface YamlFile {
  data: unknown;
  /** The line of `place`, or of the nearest place above it that exists. */
  lineOf(place: Place, excerpt?: string): number;
}

export function readYaml(text: string): YamlFile {
  refuseOversized(text);
  const source = withPlainSpacing(text);
  refuseDeepNesting(source);
  const lines = new LineCounter();
  const document = parseDocument(source, { lineCounter: lines, prettyErrors: false, logLevel: "silent" });
  const lineAt = (offset: number): number => lines.linePos(offset).line;

  const fault = firstFault(document, source);
  if (fault) {
    const { line, col } = lines.linePos(fault.offset);
    throw new TemplateError(line, quotingAdvice(source.split("\n")[line - 1] ?? "", col - 1) ?? fault.reason);
  }
  if (!isMap(document.contents)) throw new TemplateError(1, "a template needs a title, a statement, steps and parts");
  return {
    data: plainData(document, source, lineAt),
    lineOf: (place, excerpt) => {
      const [start, end] = rangeOf(document.contents, place);
      const found = excerpt ? source.indexOf(excerpt, start) : -1;
      return lineAt(found >= 0 && found < end ? found : start);
    },
  };
}

function refuseOversized(text: string): void {
  if (text.length > MAX_TEMPLATE_BYTES || new TextEncoder().encode(text).length > MAX_TEMPLATE_BYTES) {
    throw new TemplateError(1, `a template may be at most ${MAX_TEMPLATE_BYTES / 1000} kB`);
  }
}

/** Undoes what pasting does: a byte-order mark, other line ends, no-break spaces, and a Markdown fence around it all. */
export function withPlainSpacing(text: string): string {
  const source = text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00a0", " ");
  return source.startsWith("```") ? source.replace(/^```.*$/gm, "") : source;
}

function refuseDeepNesting(source: string): void {
  const tooDeep = new RegExp(String.raw`(?:[[{] *(?:\w+: *)?){${MAX_BRACKET_RUN}}|^[ -]{${MAX_INDENT}}`, "m").exec(
    source,
  );
  if (tooDeep) throw new TemplateError(source.slice(0, tooDeep.index).split("\n").length, "is nested too deeply");
}

function firstFault(document: Document, source: string): { offset: number; reason: string } | undefined {
  const [error] = document.errors;
  if (error?.code === "DUPLICATE_KEY") {
    const key = /[^:\n]*/.exec(source.slice(error.pos[0]))?.[0];
    return { offset: error.pos[0], reason: `the key ${key} is there twice (a duplicate)` };
  }
  if (error) return { offset: error.pos[0], reason: `this is not valid YAML: ${error.message}` };

  let fault: ReturnType<typeof firstFault>;
  visit(document, (role, node) => {
    if (!isNode(node) || !node.range) return undefined;
    const reason = silentFaultIn(node, role === "key", source.slice(node.range[0], node.range[1]));
    fault = reason ? { offset: node.range[0], reason } : undefined;
    return fault && visit.BREAK;
  });
  return fault;
}

/** Things that YAML accepts, but reads as something that the author did not mean. */
function silentFaultIn(node: Node, isKey: boolean, written: string): string | undefined {
  if (isKey && !isScalar(node)) return "a text that starts with {{ needs quotes";
  if (isKey && isScalar(node) && node.value === "__proto__") return "__proto__ cannot be a key";
  const command = isScalar(node) && node.type === "QUOTE_DOUBLE" ? swallowedTexCommand(written) : undefined;
  return command && `inside double quotes YAML takes the backslash of ${command} for an escape; use single quotes`;
}

function plainData(document: Document, source: string, lineAt: (offset: number) => number): unknown {
  try {
    return document.toJS({ maxAliasCount: MAX_ALIAS_USES });
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    const firstAlias = Math.max(0, source.search(/(?<=[\s[,])\*\w/));
    throw new TemplateError(lineAt(firstAlias), `a YAML alias is undefined or used too often (${error.message})`);
  }
}

function rangeOf(root: unknown, place: Place): [start: number, end: number] {
  let node = root;
  let range: [number, number] = [0, 0];
  for (const key of place) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
      : undefined;
    const child = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const first = pair?.key ?? child;
    if (!isNode(first) || !first.range) continue;
    range = [first.range[0], (isNode(child) ? child.range?.[2] : undefined) ?? first.range[2]];
    node = child;
  }
  return range;
}
