import { stat } from "node:fs/promises";
import type { Command } from "commander";
import type { PrintOptions } from "./roster-print.ts";

export function registerRoster(program: Command): void {
  program
    .command("roster")
    .description("work with class lists")
    .command("read")
    .description("print the students of a file as an import would read them")
    .argument("<file>", "a CSV, tab-separated or xlsx file")
    .option("--json", "print JSON instead of a table")
    .option("--encoding <name>", "the file's encoding, such as windows-1250 (default: detect it)")
    .action(async (file: string, options: PrintOptions, command: Command) => {
      const stats = await stat(file).catch(() => null);
      if (!stats || stats.isDirectory()) command.error(`error: there is no file ${file}`);
      const { printRoster } = await import("./roster-print.ts");
      await printRoster(file, options, command);
    });
}
