import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { drawInstance, parseTemplate } from "../../../lib/problem/index.ts";

const yaml = readFileSync(
  new URL("../../../problems/vle/envelope-with-a-critical-point.yaml", import.meta.url),
  "utf8",
);

test("the landmarks that the envelope problem tabulates lie on the envelope that it draws", { timeout: 60_000 }, () => {
  const traced = `given:\n  traced: { is: "cubicEnvelope(mix, T, 'PR', builtInKij(mix))" }\n`;
  const template = parseTemplate(yaml.replace("given:\n", traced));
  for (let seed = 1; seed <= 30; seed++) {
    const { givens } = drawInstance(template, seed);
    const envelope = givens.traced as { x1: number; y1: number; P: number }[];
    const critical = envelope[envelope.length - 1];
    expect(Math.abs(critical.x1 - Number(givens.xTop))).toBeLessThan(0.004);
    expect(Math.abs(critical.P / Number(givens.Ptop) - 1)).toBeLessThan(0.004);
    expect(Math.abs(Math.max(...envelope.map(({ y1 }) => y1)) - Number(givens.yMost))).toBeLessThan(0.004);
  }
});
