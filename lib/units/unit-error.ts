/** A unit that cannot be read. The message names the cause and is fit to show to whoever typed the unit. */
export class UnitError extends Error {
  override name = "UnitError";
}
