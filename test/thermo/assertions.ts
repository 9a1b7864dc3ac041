import fc from "fast-check";
import { expect } from "vitest";

/** Within a relative tolerance: by default the 0.1 % to which worked examples hold. Lists go entry by entry. */
export function expectNear(got, expected, tolerance = 1e-3) {
  if (Array.isArray(expected)) {
    expect(got).toHaveLength(expected.length);
    expected.forEach((entry, i) => expectNear(got[i], entry, tolerance));
  } else {
    expect(Math.abs(got - expected), `${got} against ${expected}`).toBeLessThanOrEqual(tolerance * Math.abs(expected));
  }
}

export function expectRefusal(call, code, message) {
  expect(call).toThrow(expect.objectContaining({ name: "ThermoError", code, message: expect.stringMatching(message) }));
}

/** Evenly spread, unlike `fc.double`, which crowds toward zero. */
export function between(low, high) {
  return fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => low + ((high - low) * step) / 1e9);
}

export function forAll(arbitraries, check, numRuns = 100) {
  fc.assert(
    fc.property(fc.record(arbitraries), (values) => void check(values)),
    { seed: 2026, numRuns },
  );
}
