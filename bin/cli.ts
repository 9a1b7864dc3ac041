import manifest from "../package.json" with { type: "json" };
import { registerStart } from "./commands/start.ts";
import { createProgram, runCommandLine } from "./program.ts";

const program = createProgram("tieline").description("Auto-graded thermodynamics homework.").version(manifest.version);
registerStart(program);
await runCommandLine(program);
