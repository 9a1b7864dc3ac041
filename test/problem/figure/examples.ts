import { drawInstance, parseTemplate } from "../../../lib/problem/index.ts";
import { presentProblem, presentSolution } from "../../../lib/problem/present/index.ts";

/** The line y = slope · x on a plot of 10 s by 100 m, where one step of the picture is 0.01 s or 0.1 m. */
export function lineTemplate({
  given = "slope: { from: 3, to: 9, step: 0.01, unit: m/s }",
  x = "{ label: Time, unit: s, from: 0, to: 10, variable: t }",
  y = "{ label: Distance, unit: m, from: 0, to: 100 }",
  marks = "[{ curve: [t, slope * t], label: Walker }]",
  solution = "[{ point: [when, far], label: Secret }]",
  part = "{ ask: How far?, answer: far, figure: plot, tolerance: { absolute: 2 } }",
  when = "'7.31234 s'",
} = {}) {
  return `title: A walk
given:
  ${given}
figures:
  plot:
    x: ${x}
    y: ${y}
    marks: ${marks}
    solution: ${solution}
statement: "{{plot}}"
steps:
  when: { is: "${when}", unit: s }
  far: { is: slope * when, unit: m }
parts:
  a: ${part}
`;
}

export const SLOPE_OF_5 = "slope: { value: 5, unit: m/s }";

export function viewsOf(yaml: string, seed = 1) {
  const instance = drawInstance(parseTemplate(yaml), seed);
  return { instance, problem: presentProblem(instance), solution: presentSolution(instance) };
}

/** The path of each curve and line, in thousandths of the plot from its upper left. */
export function strokesIn(html: string) {
  const plot = html.split("<figcaption>")[0];
  return [...plot.matchAll(/class="figure-stroke" d="([^"]*)"/g)].map(([, path]) => path);
}

export function numbersOn(side: "below" | "left", html: string) {
  return [...html.matchAll(new RegExp(`figure-number-${side}"[^>]*>([^<]*)`, "g"))].map(([, number]) => number);
}
