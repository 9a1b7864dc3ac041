import { ensurePrismaClient } from "../../lib/server/build/prisma-client.ts";
import { claimProductionBuild } from "../../lib/server/build/production-build.ts";
import { readConfiguration } from "../../lib/server/configuration.ts";
import { scriptProgress } from "../../lib/server/progress.ts";

/** Builds before the browser specs, so that the build counts against no test's time. */
export default async function buildApp() {
  const progress = scriptProgress();
  const { buildFolder } = readConfiguration({ TIELINE_BUILD_DIR: process.env.TIELINE_BUILD_DIR });
  await ensurePrismaClient(progress);
  return (await claimProductionBuild(buildFolder, progress)).release;
}
