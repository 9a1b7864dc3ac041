// Runs before each test file, which so has a migrated, empty database to itself.
import { randomBytes } from "node:crypto";
import { createDatabase } from "./create-database.ts";

process.env.DATABASE_URL = await createDatabase();
process.env.AUTH_SECRET = randomBytes(32).toString("hex");
