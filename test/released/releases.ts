import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folder } from "../../packages/cli/test/beltic.js";

/** What `record.ts` has kept of each release. */
export const RELEASES = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && /^[0-9a-f]{7}$/.test(entry.name))
  .map(({ name }) => {
    const files = join(import.meta.dirname, name, "files");
    return {
      name,
      files,
      lines: (file: string) =>
        readFileSync(join(files, "..", file), "utf8")
          .trimEnd()
          .split("\n"),
      /** A copy of the files for one test to change. */
      copy() {
        const copy = folder();
        cpSync(files, copy, { recursive: true });
        return copy;
      },
    };
  });
