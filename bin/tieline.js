#!/usr/bin/env node
import { bootstrap } from "./bootstrap.js";

bootstrap("./cli.ts", { needsDevPackages: false });
