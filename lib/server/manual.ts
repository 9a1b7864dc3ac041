import { readFile } from "node:fs/promises";
import path from "node:path";
import { projectRoot } from "./project-root.ts";

/** The manual's page on typing answers, which the app shows as it is so that the two cannot differ. */
export async function readTypingGuide(): Promise<{ title: string; markdown: string }> {
  const [heading, ...lines] = (await readFile(path.join(projectRoot(), "docs", "typing-answers.md"), "utf8")).split(
    "\n",
  );
  return { title: heading.replace(/^# /, "").trim(), markdown: lines.join("\n") };
}
