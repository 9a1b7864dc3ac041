import { spawn, type SpawnOptions } from "node:child_process";
import { StartupError } from "./startup-error.ts";

const KEPT_OUTPUT_CHARACTERS = 20_000;

export interface ProgramOptions extends Pick<SpawnOptions, "cwd" | "env" | "uid" | "gid"> {
  /** Completes "… failed". */
  purpose: string;
  signal: AbortSignal;
  /** Open files that the program gets as descriptors 3, 4, … */
  descriptors?: number[];
}

/** Runs a program quietly, and shows its output only if it fails. When aborted, waits for it to end. */
export async function runProgram(command: string, args: string[], options: ProgramOptions): Promise<void> {
  const { purpose, signal, descriptors = [], ...spawnOptions } = options;
  signal.throwIfAborted();
  const child = spawn(command, args, { ...spawnOptions, signal, stdio: ["ignore", "pipe", "pipe", ...descriptors] });

  let output = "";
  const keep = (text: string): void => {
    output = (output + text).slice(-KEPT_OUTPUT_CHARACTERS);
  };
  child.stdout?.setEncoding("utf8").on("data", keep);
  child.stderr?.setEncoding("utf8").on("data", keep);
  child.on("error", (error) => keep(error.message));

  const status = await new Promise((resolve) => child.on("close", (code, killedBy) => resolve(killedBy ?? code)));
  signal.throwIfAborted();
  if (status !== 0) throw new StartupError(`${purpose} failed (${String(status)}):\n${output.trim()}`);
}
