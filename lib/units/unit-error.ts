/** A unit that cannot be read. The message names the cause and is fit to show to whoever typed the unit. */
export class UnitError extends Error {
  override name = "UnitError";
}

/** For text that is only perhaps a unit: its meanings, or none. */
export function noneIfNotUnit<Meaning>(interpret: () => readonly Meaning[]): readonly Meaning[] {
  try {
    return interpret();
  } catch (error) {
    if (error instanceof UnitError) return [];
    throw error;
  }
}
