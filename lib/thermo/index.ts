export * from "./data/index.ts";
export * from "./pure/index.ts";
