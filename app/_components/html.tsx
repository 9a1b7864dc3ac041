import type { ReactNode } from "react";

// Only for HTML made by lib/problem/present or KaTeX, both of which escape what they are given.

export function Prose({ html, id }: { html: string; id?: string }): ReactNode {
  return <div id={id} className="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}

export function InlineHtml({ html, className }: { html: string; className?: string }): ReactNode {
  return <span className={className} dangerouslySetInnerHTML={{ __html: html }} />;
}
