import katex from "katex";
import { expect } from "vitest";
import { readQuantity } from "../../lib/units/index.ts";

export function expectToRender(tex) {
  expect(() => katex.renderToString(tex, { throwOnError: true, strict: "error" }), tex).not.toThrow();
}

export function expectClose(actual, expected, relative = 1e-5) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected),
  );
}

export function expectValue(text, asked, value, options = {}) {
  const reading = readQuantity(text, asked, options);
  expect(reading.message, text).toBeUndefined();
  expectClose(reading.value, value);
  expectToRender(reading.tex);
}

export function expectRefusal(text, asked, cause, options = {}) {
  expect(readQuantity(text, asked, options)).toEqual({ status: "unreadable", message: expect.stringMatching(cause) });
}
