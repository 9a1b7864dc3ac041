export {
  ACTIVITY_PAIRS,
  builtInActivityModel,
  builtInKij,
  PENG_ROBINSON_PAIRS,
  type FittedModelType,
} from "./binaries.ts";
export type { Component } from "./component.ts";
export { COMPONENTS, componentSynonyms, findComponent } from "./components.ts";
export { componentSources, type ComponentSources, type DataSource } from "./sources.ts";
