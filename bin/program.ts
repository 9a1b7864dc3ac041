import { Command, CommanderError } from "commander";
import { errorCode, errorMessage, StartupError } from "../lib/server/startup-error.ts";

const BAD_USE = 2;

/** Commands added with `.command()` inherit these settings. */
export function createProgram(name: string): Command {
  return new Command(name).exitOverride().showHelpAfterError("(add --help for the usage)");
}

/** Runs the command line. Bad use exits 2; a command that fails sets its own exit code or throws. */
export async function runCommandLine(program: Command): Promise<void> {
  // The reader has gone, as in `tieline show … | head`.
  process.stdout.on("error", (error) => {
    if (errorCode(error) !== "EPIPE" && errorCode(error) !== "EIO") throw error;
  });
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USE;
    else reportFailure(error);
  }
}

/** What the operator can mend gets one message. A fault in Tieline keeps its stack trace. */
export function reportFailure(error: unknown): void {
  const isSystemError = error instanceof Error && "syscall" in error;
  console.error(error instanceof StartupError || isSystemError ? `tieline: ${errorMessage(error)}` : error);
  process.exitCode = 1;
}
