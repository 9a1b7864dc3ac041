/** Exponents of mass, length, time, temperature and amount. They may be fractional: Redlich–Kwong's a has K^0.5. */
export type Dimension = readonly [mass: number, length: number, time: number, temperature: number, amount: number];

export const DIMENSIONLESS: Dimension = [0, 0, 0, 0, 0];
export const TEMPERATURE: Dimension = [0, 0, 0, 1, 0];

// Loose enough that a cube root written as ^0.3333 and then cubed still comes back whole.
const EXPONENT_TOLERANCE = 2e-3;

export function multiplyDimensions(a: Dimension, b: Dimension): Dimension {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3], a[4] + b[4]];
}

export function divideDimensions(a: Dimension, b: Dimension): Dimension {
  return multiplyDimensions(a, raiseDimension(b, -1));
}

export function raiseDimension(a: Dimension, power: number): Dimension {
  return [a[0] * power, a[1] * power, a[2] * power, a[3] * power, a[4] * power];
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((exponent, index) => Math.abs(exponent - b[index]) < EXPONENT_TOLERANCE);
}

export function isDimensionless(a: Dimension): boolean {
  return sameDimension(a, DIMENSIONLESS);
}
