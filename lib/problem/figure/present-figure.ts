import type { Variant } from "../draw/instance.ts";
import { inlineMarkdownToHtml } from "../present/markdown.ts";
import type { FigureInput } from "../present/views.ts";
import { askedQuantityOf } from "../answers/read-cells.ts";
import type { Figure } from "./compile-figure.ts";
import { summaryOf, valuesMarkdown } from "./description.ts";
import { axisTitle, FigureError, tryToDraw, type FigureView } from "./drawing.ts";
import { pictureOf } from "./picture.ts";
import type { Placement } from "./placement.ts";
import { spokenText } from "./spoken-text.ts";

// The cause is left to `check`, since it may quote a key.
const FAILURE = "This figure could not be drawn for your numbers. Please tell your instructor.";
const FAILURE_HTML = `<p class="figure-failure" role="note">${FAILURE}</p>`;

export function figureHtml(figure: Figure, variant: Variant, view: FigureView): string {
  const drawing = tryToDraw(figure, variant, view);
  if (drawing instanceof FigureError) return FAILURE_HTML;
  const { frame, plotHtml, notesHtml } = pictureOf(drawing);
  return (
    `<figure class="figure figure-${frame.kind}"><div class="figure-frame"><div class="figure-plot">${plotHtml}</div></div>` +
    `<figcaption>${notesHtml}</figcaption></figure>`
  );
}

/** For a terminal. The solution's view lists only what it adds. */
export function figureMarkdown(figure: Figure, variant: Variant, view: FigureView): string {
  const drawing = tryToDraw(figure, variant, view);
  if (drawing instanceof FigureError) return FAILURE;
  const marks = drawing.marks.filter(({ isSolution }) => isSolution === (view === "solution"));
  const opening = view === "solution" ? ["On the figure:"] : [`Figure. ${summaryOf(drawing)}`, drawing.caption];
  return [...opening, valuesMarkdown(drawing, marks)].filter(Boolean).join("\n\n");
}

/** The figures on which the worked solution draws its construction. */
export function solutionFigures({ template }: Variant): Figure[] {
  return [...template.figures.values()].filter(({ solution }) => solution.length > 0);
}

export function figureInputOf({ figure, handles }: Placement, variant: Variant): FigureInput {
  const drawing = tryToDraw(figure, variant, "problem");
  return {
    kind: "figure",
    picture: drawing instanceof FigureError ? FAILURE : pictureOf(drawing),
    handles,
    coordinates: figure.axes.map((axis) => {
      const title = axisTitle(axis, variant.key);
      return { name: spokenText(title), titleHtml: inlineMarkdownToHtml(title), asked: askedQuantityOf(axis, false) };
    }),
  };
}

/** For a terminal: what to type in place of pointing, and the figure itself unless the statement has it. */
export function placementMarkdown({ shape, figure, handles }: Placement, variant: Variant): string {
  const cells: string[] = [];
  figure.axes.forEach((axis, i) => {
    const isShared = handles.every((handle) => handle[i] === handles[0][i]);
    for (const [end, handle] of handles.entries())
      cells[handle[i]] = axisTitle(axis, variant.key) + (isShared ? "" : ` at end ${end + 1}`);
  });
  const request = `Place a ${shape === "point" ? "point" : "tie line (either end first)"}: ${cells.join("; ")}`;
  const isShown = variant.template.statement.some((piece) => piece.kind === "exhibit" && piece.name === figure.name);
  return isShown ? request : `${request}\n\n${figureMarkdown(figure, variant, "problem")}`;
}
