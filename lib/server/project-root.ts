import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder that holds Tieline's package.json. In Next's bundle too, `import.meta.url` names this source file. */
export function projectRoot(): string {
  return path.dirname(path.dirname(path.dirname(fileURLToPath(import.meta.url))));
}
