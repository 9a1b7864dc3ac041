export type { Component } from "./component.ts";
export { COMPONENTS, componentSynonyms, findComponent } from "./components.ts";
export { componentSources, type ComponentSources, type DataSource } from "./sources.ts";
