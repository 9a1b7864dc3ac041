export { differentiate } from "./differentiate.ts";
export { findRoot } from "./find-root.ts";
export { integrate } from "./integrate.ts";
export { interpolate, linearFit, trapezoid, type Line } from "./tables.ts";
export type { Matrix, Vector } from "./vectors.ts";
