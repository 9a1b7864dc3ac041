export type RefusalKind = "invalid" | "forbidden" | "not-found" | "conflict";

/** A request that will not be carried out. The message is written for the person who made it. */
export class Refusal extends Error {
  readonly kind: RefusalKind;

  constructor(kind: RefusalKind, message: string) {
    super(message);
    this.name = "Refusal";
    this.kind = kind;
  }
}

/** What does not exist and what belongs to someone else get the same answer. */
export function notFoundRefusal(): Refusal {
  return new Refusal("not-found", "This does not exist, or you do not have access to it.");
}

export function found<Row>(row: Row | null | undefined): Row {
  if (row === null || row === undefined) throw notFoundRefusal();
  return row;
}
