// Runs before anything is installed, and perhaps on an old Node: no packages, no TypeScript, no recent syntax.
import { fileURLToPath } from "url";

const OLDEST_NODE = [20, 19];

/** Checks Node, installs missing packages, then runs a TypeScript module of this folder. */
export async function bootstrap(entry, { needsDevPackages }) {
  try {
    checkNodeVersion();
    const { installMissingPackages } = await import("./install.js");
    await installMissingPackages(fileURLToPath(new URL("..", import.meta.url)), { needsDevPackages });
  } catch (error) {
    console.error(`tieline: ${error.message}`);
    process.exit(1);
  }
  const { register } = await import("tsx/esm/api");
  // Left to itself, tsx would read the tsconfig.json of the working directory.
  register({ tsconfig: fileURLToPath(new URL("../tsconfig.json", import.meta.url)) });
  await import(entry);
}

function checkNodeVersion() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > OLDEST_NODE[0] || (major === OLDEST_NODE[0] && minor >= OLDEST_NODE[1])) return;
  throw new Error(`Node ${OLDEST_NODE.join(".")} or later is needed, and this is ${process.versions.node}.`);
}
