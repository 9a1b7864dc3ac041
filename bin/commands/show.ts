import { stat } from "node:fs/promises";
import type { Command } from "commander";
import { wholeNumber } from "../whole-number.ts";

interface ShowOptions {
  seed: number;
  solution?: boolean;
}

export function registerShow(program: Command): void {
  program
    .command("show")
    .description("print one instance of a template")
    .argument("<file>", "a template file")
    .option("--seed <N>", "which instance", wholeNumber(0, Number.MAX_SAFE_INTEGER), 1)
    .option("--solution", "add the worked solution and the answers")
    .action(show);
}

async function show(file: string, { seed, solution }: ShowOptions, command: Command): Promise<void> {
  const stats = await stat(file).catch(() => null);
  if (!stats || stats.isDirectory()) command.error(`error: there is no file ${file}`);
  const [{ drawInstance, NoSoundDrawError, StepBudgetError, TemplateError }, { problemAsText }, { readTemplateFile }] =
    await Promise.all([
      import("../../lib/problem/index.ts"),
      import("../../lib/problem/present/index.ts"),
      import("../template-files.ts"),
    ]);
  try {
    console.log(problemAsText(drawInstance(await readTemplateFile(file), seed), { solution }));
  } catch (error) {
    if (!(error instanceof TemplateError || error instanceof NoSoundDrawError || error instanceof StepBudgetError))
      throw error;
    console.error(`${file}: ${error.message}`);
    process.exitCode = 1;
  }
}
