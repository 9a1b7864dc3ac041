import { readdirSync } from "node:fs";

const SUFFIX = ".bench.ts";

const names = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

// With its name taken out, a benchmark finds its own arguments where any script would: process.argv.slice(2).
const [name] = process.argv.splice(2, 1);

if (names.includes(name)) {
  await import(`./${name}${SUFFIX}`);
} else {
  console.error(`Usage: npm run bench -- NAME [arguments]\nNAME is one of: ${names.join(", ")}`);
  process.exitCode = 2;
}
