import { tex } from "@mdit/plugin-tex";
import katex from "katex";
import "katex/contrib/mhchem";
import MarkdownIt from "markdown-it";
import type StateCore from "markdown-it/lib/rules_core/state_core.mjs";

// A template is untrusted: no links or HTML from TeX, and no runaway macro or size.
const KATEX_LIMITS = { trust: false, strict: false, maxSize: 20, maxExpand: 2000, throwOnError: true };

const SHORT_MATH = 40;

const markdownIt = new MarkdownIt({ html: false, linkify: false })
  .disable(["image", "code", "lheading"])
  .use(tex, { render: (source, isDisplayed) => texToHtml(source, isDisplayed), allowInlineWithSpace: true });

markdownIt.renderer.rules.table_open = () => '<div class="table-scroll"><table class="data-table">';
markdownIt.renderer.rules.table_close = () => "</table></div>";

markdownIt.core.ruler.push("row_headings", markRowHeadings);

const renderInlineMath = markdownIt.renderer.rules.math_inline;
// A browser may break a line between math and the comma after it. Long math has to stay free to wrap.
markdownIt.renderer.rules.math_inline = (tokens, at, ...rest) => {
  const html = renderInlineMath?.(tokens, at, ...rest) ?? "";
  const next = tokens.at(at + 1);
  const punctuation =
    next?.type === "text" && tokens[at].content.length <= SHORT_MATH && /^[.,;:?)]+/.exec(next.content)?.[0];
  if (!punctuation) return html;
  next.content = next.content.slice(punctuation.length);
  return `<span class="unbroken">${html}${punctuation}</span>`;
};

/** In a table whose corner is empty, the first cell of each row names the row. */
function markRowHeadings({ tokens }: StateCore): void {
  let hasRowHeadings = false;
  for (const [at, token] of tokens.entries()) {
    if (token.type !== "tr_open") continue;
    const [open, cell, close] = tokens.slice(at + 1, at + 4);
    if (open.type === "th_open") hasRowHeadings = cell.content === "";
    if (!hasRowHeadings) continue;
    open.tag = close.tag = open.type === "th_open" ? "td" : "th";
    if (open.tag === "th") open.attrSet("scope", "row");
  }
}

export const { escapeHtml } = markdownIt.utils;

export function markdownToHtml(markdown: string): string {
  return markdownIt.render(markdown);
}

/** Without a paragraph around it, for a label or a cell. */
export function inlineMarkdownToHtml(markdown: string): string {
  return markdownIt.renderInline(markdown);
}

/** TeX that cannot be set is shown as it was written, marked so that `texErrorsIn` finds it. */
export function texToHtml(source: string, displayMode = false): string {
  try {
    return source && katex.renderToString(source, { ...KATEX_LIMITS, displayMode });
  } catch (error) {
    if (!(error instanceof katex.ParseError || error instanceof RangeError)) throw error;
    return `<code class="tex-error" title="${escapeHtml(error.message)}">${escapeHtml(source)}</code>`;
  }
}

export function texErrorsIn(html: string): string[] {
  return [...html.matchAll(/<code class="tex-error" title="([^"]*)"/g)].map(([, message]) =>
    markdownIt.utils.unescapeAll(message.replaceAll("\\", "\\\\")),
  );
}
