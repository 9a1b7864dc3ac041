import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium, type LaunchOptions } from "@playwright/test";
import { fingerprint, isStamped, stamp } from "../../lib/server/build/fingerprint.ts";
import { scriptOf } from "../../lib/server/build/tools.ts";
import { withLock } from "../../lib/server/file-lock.js";
import { projectRoot } from "../../lib/server/project-root.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const OFFLINE_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Finds a Chromium, installing one if there is none, and says how Playwright should launch it. */
export async function browserLaunchOptions(): Promise<LaunchOptions> {
  const executablePath = process.env.CHROMIUM_PATH || findOnPath();
  if (executablePath) return { executablePath, args: OFFLINE_FLAGS };
  const isPackaged = process.platform === "linux" && process.arch === "x64";
  return { ...(isPackaged ? await packagedChromium() : downloadedChromium()), args: OFFLINE_FLAGS };
}

/** Ubuntu's `chromium-browser` can be a stub that only asks for a snap, so each candidate must run. */
function findOnPath() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command))).find(
    (file) => existsSync(file) && spawnSync(file, ["--version"]).status === 0,
  );
}

/** The browser of @sparticuz/chromium, with the libraries and fonts that it ships for machines that have none. */
async function packagedChromium() {
  const archives = path.resolve(createRequire(import.meta.url).resolve("@sparticuz/chromium"), "../../../bin");
  const folder = path.join(projectRoot(), "node_modules", ".cache", "tieline-chromium");
  const version = fingerprint(archives, ["../package.json"]);
  await withLock(`${folder}.lock`, { onWait: () => undefined }, async () => {
    if (isStamped(folder, version)) return;
    console.error("Unpacking Chromium…");
    unpack(archives, folder);
    stamp(folder, version);
  });
  return {
    executablePath: path.join(folder, "chromium"),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: path.join(folder, "lib"),
      FONTCONFIG_FILE: path.join(folder, "fonts.conf"),
    },
  };
}

/** The package's own unpacking writes to fixed names in /tmp, and leaves out the libraries except on AWS Lambda. */
function unpack(archives: string, folder: string) {
  const inflate = (name: string) => brotliDecompressSync(readFileSync(path.join(archives, `${name}.br`)));
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "chromium"), inflate("chromium"), { mode: 0o755 });
  for (const name of ["al2023.tar", "swiftshader.tar", "fonts.tar"]) {
    execFileSync("tar", ["-x", "--no-same-owner", "-f", "-", "-C", folder], { input: inflate(name) });
  }
  writeFileSync(
    path.join(folder, "fonts.conf"),
    `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`,
  );
}

function downloadedChromium() {
  if (!existsSync(chromium.executablePath())) {
    const playwright = scriptOf("@playwright/test", "playwright");
    execFileSync(process.execPath, [playwright, "install", "chromium"], { stdio: "inherit" });
  }
  return {};
}
