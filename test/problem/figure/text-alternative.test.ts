import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { drawInstance, grade, parseTemplate } from "../../../lib/problem/index.ts";
import { problemAsText } from "../../../lib/problem/present/index.ts";

const template = parseTemplate(readFileSync(new URL("../../../problems/vle/lever-rule.yaml", import.meta.url), "utf8"));

/** Interpolates in the printed table of a curve, whose temperature falls as x rises. */
function fractionOn(curve: string, T: number, text: string) {
  const table = text.split(`\n${curve}, `)[1].split("\n\n")[1];
  const rows = [...table.matchAll(/\| ([\d.]+) \| ([\d.]+) \|/g)].map(([, x, rowT]) => [Number(x), Number(rowT)]);
  const below = rows.findIndex(([, rowT]) => rowT <= T);
  const [[x0, T0], [x1, T1]] = [rows[below - 1], rows[below]];
  return x0 + ((x1 - x0) * (T - T0)) / (T1 - T0);
}

test("the lever-rule problem can be worked from its printed text alone", { timeout: 60_000 }, () => {
  for (let seed = 1; seed <= 25; seed++) {
    const instance = drawInstance(template, seed);
    const text = problemAsText(instance);
    const [F, z, T] = [/(\d+) mol of/, /z_1 = ([\d.]+)/, /at (\d+) °C/].map((given) => Number(given.exec(text)?.[1]));
    const [x, y] = ["Bubble curve", "Dew curve"].map((curve) => fractionOn(curve, T, text));
    const answers = { a: `${y}; ${x}; ${T}`, b: `${(y - z) / (y - x)}`, c: `${(F * (z - x)) / (y - x)}` };
    expect(Object.values(grade(instance, answers).parts).map(({ verdict }) => verdict)).toEqual(
      Array(3).fill("correct"),
    );
  }
});
