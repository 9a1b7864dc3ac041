import { tex } from "@mdit/plugin-tex";
import katex from "katex";
import "katex/contrib/mhchem";
import MarkdownIt from "markdown-it";

// A template is untrusted: no links or HTML from TeX, and no runaway macro or size.
const KATEX_LIMITS = { trust: false, strict: false, maxSize: 20, maxExpand: 2000, throwOnError: true };

const markdownIt = new MarkdownIt({ html: false, linkify: false })
  .disable(["image", "code", "lheading"])
  .use(tex, { render: (source, isDisplayed) => texToHtml(source, isDisplayed), allowInlineWithSpace: true });

markdownIt.renderer.rules.table_open = () => '<div class="table-scroll"><table class="data-table">';
markdownIt.renderer.rules.table_close = () => "</table></div>";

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
