/** What `@beltic/site` needs of the compiler in Node. It is no part of the public API. */
import { readdirSync } from "node:fs";
import { RUNTIME_SOURCES } from "@beltic/core/runtime-files";
import { locateAsset, readAsset, readAssets } from "./assets.js";
import type { Assets } from "./browser/assets.js";

export { readSpecFiles } from "./project/folder.js";
export { guarded } from "./project-error.js";

/** Reads the files that the compiler must be given where it cannot read them itself. */
export function collectAssets(): Assets {
  const defaults = readdirSync(locateAsset("defaults/")).map((name) => `defaults/${name}`);
  return {
    files: new Map(["spec.schema.json", ...defaults].map((path) => [path, readAsset(path).toString()])),
    typescript: readAssets(RUNTIME_SOURCES, ".ts"),
    python: readAssets(locateAsset("python/"), ".py"),
  };
}
