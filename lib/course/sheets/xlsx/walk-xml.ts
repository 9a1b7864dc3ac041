import { SaxesParser } from "saxes";

export type Attributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?: (element: string, attributes: Attributes) => void;
  /** `text` is what stands directly before the end tag: all of it, for an element without children. */
  close?: (element: string, text: string) => void;
}

/** Visits a part's elements by their names without prefix. A part that is absent has none. */
export function walkXml(chunks: Uint8Array[] | undefined, { open, close }: XmlVisitor): void {
  if (!chunks) return;
  const parser = new SaxesParser();
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    open?.(localName(name), attributes);
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => close?.(localName(name), text));
  const decoder = new TextDecoder();
  for (const chunk of chunks) parser.write(decoder.decode(chunk, { stream: true }));
  parser.close();
}

export function relationshipId(attributes: Attributes): string {
  return Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1] ?? "";
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
