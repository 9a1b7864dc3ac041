import path from "node:path";
import type { Command } from "commander";
import { checkTemplate, TemplateError, type Finding } from "../lib/problem/index.ts";
import { projectRoot } from "../lib/server/project-root.ts";
import { readTemplateFile, templateFilesAt } from "./template-files.ts";

const PROGRESS_INTERVAL_MS = process.stderr.isTTY ? 200 : 2000;
const CLEAR_LINE = "\r\x1b[K";

/** Prints a report on each template, and says whether all passed. */
export async function checkPaths(paths: readonly string[], seeds: number, command: Command): Promise<boolean> {
  const bank = path.relative(process.cwd(), path.join(projectRoot(), "problems")) || ".";
  const files: string[] = [];
  for (const location of paths.length > 0 ? paths : [bank]) {
    const found = await templateFilesAt(location);
    if (found.length === 0) command.error(`error: there is no template at ${location}`);
    files.push(...found);
  }
  let failures = 0;
  for (const [i, file] of files.entries()) {
    if (!(await checkFile(file, seeds, `[${i + 1}/${files.length}]`))) failures++;
  }
  console.log(`\nTemplates checked: ${files.length}. Passed: ${files.length - failures}. Failed: ${failures}.`);
  return failures === 0;
}

async function checkFile(file: string, seeds: number, position: string): Promise<boolean> {
  try {
    const report = checkTemplate(await readTemplateFile(file), {
      seeds,
      onProgress: progressPrinter(`${position} ${file}`),
    });
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    const summary = `${report.distinctVariants} distinct variants in ${report.seeds} seeds, ${Math.round(100 * report.rejectedShare)} % of draws rejected`;
    console.log(`${position} ${report.passed ? "ok  " : "FAIL"} ${file}: ${summary}`);
    for (const finding of report.findings) console.log(describeFinding(finding));
    return report.passed;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    console.log(`${position} FAIL ${file}: ${error.message}`);
    return false;
  }
}

function describeFinding({ severity, message, seed, givens, advice }: Finding): string {
  return [`  ${severity}: ${message}`, `    seed ${seed}, givens: ${givens}`, `    ${advice}`].join("\n");
}

/** Silent on a quick run. On a terminal it rewrites one line; in a log it adds one now and then. */
function progressPrinter(label: string): (done: number, total: number) => void {
  let lastPrinted = performance.now();
  return (done, total) => {
    if (performance.now() - lastPrinted < PROGRESS_INTERVAL_MS) return;
    lastPrinted = performance.now();
    const line = `${label}: ${done}/${total} seeds`;
    process.stderr.write(process.stderr.isTTY ? CLEAR_LINE + line : `${line}\n`);
  };
}
