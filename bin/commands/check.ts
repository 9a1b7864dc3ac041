import type { Command } from "commander";
import { DEFAULT_SEEDS, MAX_SEEDS } from "../../lib/problem/check/seeds.ts";
import { wholeNumber } from "../whole-number.ts";

export function registerCheck(program: Command): void {
  program
    .command("check")
    .description("check that templates are sound and fair")
    .argument("[paths...]", "template files or folders (default: the bank)")
    .option("--seeds <N>", "how many variants of each to draw", wholeNumber(1, MAX_SEEDS), DEFAULT_SEEDS)
    .action(async (paths: string[], { seeds }: { seeds: number }, command: Command) => {
      const { checkPaths } = await import("../check-paths.ts");
      if (!(await checkPaths(paths, seeds, command))) process.exitCode = 1;
    });
}
