#!/usr/bin/env node
// The root package's `beltic`: the compiled packages in a checkout, and the bundle in an install from a git URL.
import { existsSync } from "node:fs";

const main = ["../packages/cli/dist/main.js", "../dist/cli/main.js"]
  .map((path) => new URL(path, import.meta.url))
  .find(existsSync);

if (main) {
  await import(main.href);
} else {
  console.error("error: beltic is not built yet. Run `npm start` in its repository.");
  process.exitCode = 2;
}
