export type Query = Record<string, string | string[] | undefined>;

export interface QueryProps {
  searchParams: Promise<Query>;
}

/** A parameter of the address. One that is missing or repeated counts as empty. */
export function queryText(query: Query, name: string): string {
  const value = query[name];
  return typeof value === "string" ? value : "";
}
