// What package.json's scripts for contributors run, so that each of them works on a fresh clone.
import { bootstrap } from "./bootstrap.js";

bootstrap("./develop-cli.ts", { needsDevPackages: true });
