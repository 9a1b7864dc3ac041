// Lee and Kesler, AIChE J. 21, 510 (1975).

export const SIMPLE_FLUID = {
  b1: 0.1181193,
  b2: 0.265728,
  b3: 0.15479,
  b4: 0.030323,
  c1: 0.0236744,
  c2: 0.0186984,
  c3: 0.0,
  c4: 0.042724,
  d1: 1.55488e-5,
  d2: 6.23689e-5,
  beta: 0.65392,
  gamma: 0.060167,
};

export type FluidConstants = typeof SIMPLE_FLUID;

export const REFERENCE_FLUID: FluidConstants = {
  b1: 0.2026579,
  b2: 0.331511,
  b3: 0.027655,
  b4: 0.203488,
  c1: 0.0313385,
  c2: 0.0503618,
  c3: 0.016901,
  c4: 0.041577,
  d1: 4.8736e-5,
  d2: 7.40336e-6,
  beta: 1.226,
  gamma: 0.03754,
};

export const REFERENCE_OMEGA = 0.3978;
