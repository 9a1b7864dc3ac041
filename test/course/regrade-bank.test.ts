import { expect, test } from "vitest";
import { parse } from "yaml";
import { carryOver } from "../../lib/course/regrade/carry-over.ts";
import { tolerancesOf, withTolerance } from "../../lib/course/regrade/tolerances.ts";
import { drawInstance, parseTemplate } from "../../lib/problem/index.ts";
import { readBank } from "../../lib/server/bank.ts";

test.each(await readBank())("$bankId takes a new tolerance, with nothing else changed", ({ source }) => {
  const template = parseTemplate(source);
  const partIds = tolerancesOf(template).map(({ partId }) => partId);
  let fixed = source;
  const expected = parse(source);
  for (const partId of partIds) {
    fixed = withTolerance({ ...template, source: fixed }, { partId, percent: 7, absolute: 0.5 });
    expected.parts[partId].tolerance = { relative: 0.07, absolute: 0.5 };
  }
  expect(parse(fixed)).toEqual(expected);
  const instance = drawInstance(template, 1);
  expect(carryOver(instance, parseTemplate(fixed)).givens).toEqual(instance.givens);
});
