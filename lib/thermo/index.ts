export * from "./constants.ts";
export * from "./errors.ts";
export * from "./numerics/index.ts";
export * from "./data/index.ts";
export * from "./pure/index.ts";
