import { ThermoError } from "../../thermo/index.ts";
import { UnitError } from "../../units/index.ts";
import { ExpressionError } from "../expression/errors.ts";

/** The keys that lead to a place in a template, such as ["steps", "f", "is"]. */
export type Place = readonly (string | number)[];

/** What `parseTemplate` throws. The message starts with the line. */
export class TemplateError extends Error {
  override readonly name = "TemplateError";
  readonly line: number;

  constructor(line: number, reason: string) {
    super(`line ${line}: ${reason}`);
    this.line = line;
  }
}

/** A fault whose place is known, but not yet its line. `excerpt` finds the line within a long text. */
export class TemplateFault extends Error {
  readonly place: Place;
  readonly excerpt: string | undefined;

  constructor(place: Place, reason: string, excerpt?: string) {
    super(reason);
    this.place = place;
    this.excerpt = excerpt;
  }
}

/** Runs `read`, and pins any complaint about an expression, a unit or a component on `place`. */
export function atPlace<Result>(place: Place, read: () => Result, excerpt?: string): Result {
  try {
    return read();
  } catch (error) {
    const isAuthorsFault =
      error instanceof ExpressionError || error instanceof UnitError || error instanceof ThermoError;
    throw isAuthorsFault
      ? new TemplateFault(place, excerpt ? `${excerpt}: ${error.message}` : error.message, excerpt)
      : error;
  }
}

export function describePlace(place: Place): string {
  return place
    .map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${key}`))
    .join("")
    .replace(/^\./, "");
}
