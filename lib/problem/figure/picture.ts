import { escapeHtml, inlineMarkdownToHtml, markdownToHtml } from "../present/markdown.ts";
import type { Picture } from "../present/views.ts";
import { summaryOf, valuesMarkdown } from "./description.ts";
import type { Drawing } from "./drawing.ts";
import { offsetsOf } from "./frame.ts";
import { gridSvg } from "./grid-svg.ts";
import { placeLabels, type PlacedLabel } from "./label-layout.ts";
import { marksSvg, sampleSvg } from "./marks-svg.ts";

export function pictureOf(drawing: Drawing): Picture {
  return { frame: drawing.frame, plotHtml: plotHtml(drawing), notesHtml: notesHtml(drawing) };
}

/** The author's words are HTML over the SVG, so that they can hold math. */
function plotHtml(drawing: Drawing): string {
  const summary = escapeHtml(summaryOf(drawing));
  const titles = drawing.axes.map(
    ({ title }, i) => `<span class="figure-title figure-title-${i + 1}">${inlineMarkdownToHtml(title)}</span>`,
  );
  return (
    `<svg class="figure-picture" role="img" aria-label="${summary}">` +
    `<g aria-hidden="true">${gridSvg(drawing)}${marksSvg(drawing)}</g></svg>` +
    `<div aria-hidden="true">${titles.join("")}${placeLabels(drawing).map(labelHtml).join("")}</div>`
  );
}

function labelHtml({ mark, anchor, side: [right, up] }: PlacedLabel): string {
  const { left, top } = offsetsOf(anchor);
  const classes = `figure-label${mark.kind === "text" ? " figure-region" : ""}${mark.isSolution ? " figure-solution" : ""}`;
  const style = `left:${left};top:${top};--rightward:${right};--upward:${up}`;
  return `<span class="${classes}" style="${style}">${inlineMarkdownToHtml(mark.label)}</span>`;
}

function notesHtml(drawing: Drawing): string {
  const { marks, caption } = drawing;
  const entries = marks
    .filter(({ label, hasMany }) => label && hasMany)
    .map((mark) => `<li>${sampleSvg(mark, marks)}<span>${inlineMarkdownToHtml(mark.label)}</span></li>`);
  const values = markdownToHtml(valuesMarkdown(drawing, marks));
  return [
    entries.length > 0 && `<ul class="figure-legend">${[...new Set(entries)].join("")}</ul>`,
    caption && `<p>${inlineMarkdownToHtml(caption)}</p>`,
    values &&
      `<details class="figure-values"><summary>The figure in numbers</summary><div class="prose">${values}</div></details>`,
  ]
    .filter(Boolean)
    .join("");
}
