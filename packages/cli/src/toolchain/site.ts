import { createRequire } from "node:module";
import { join } from "node:path";

/** Finds the optional package `@beltic/site` from the first of these folders that has it. */
export function findSite(...folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    try {
      return createRequire(join(folder, "package.json")).resolve("@beltic/site");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}
