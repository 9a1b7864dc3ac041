import { ThermoError } from "../../thermo/index.ts";

/** A template has no null, so a result that does not exist is an error. */
export function found<Result>(result: Result | null | undefined, absence: string): Result {
  if (!result) throw new ThermoError("no-solution", absence);
  return result;
}
