export type ThermoErrorCode = "invalid-input" | "out-of-range" | "no-solution" | "not-converged" | "unknown-component";

/** The only error that the library throws. `code` is for programs; the message names the cause for people. */
export class ThermoError extends Error {
  override readonly name = "ThermoError";
  readonly code: ThermoErrorCode;

  constructor(code: ThermoErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
