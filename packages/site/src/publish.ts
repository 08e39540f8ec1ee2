import { existsSync } from "node:fs";
import { cp, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { ProjectError } from "@beltic/generators";
import { guarded } from "@beltic/generators/internal";

/** Lists the files that a build wrote, so that the next one removes those and no others. */
const RECORD = ".beltic-site";

/**
 * Lists the files of the build that a folder holds.
 *
 * @throws {@link ProjectError} when it has files, and none are from a build. Hidden ones, such as `.git`, do not count.
 */
export async function readEarlierSite(out: string): Promise<string[]> {
  if (!existsSync(out)) return [];
  const names = await guarded("read", out, () => readdir(out));
  if (names.includes(RECORD)) {
    const recorded = new Set((await readFile(join(out, RECORD), "utf8")).split(/\r?\n/));
    return (await listFiles(out)).filter((path) => recorded.has(path));
  }
  const foreign = names.find((name) => !name.startsWith("."));
  if (foreign === undefined) return [];
  throw new ProjectError(
    `${out} holds ${foreign}, and is not an earlier site. Choose a new or empty folder.`,
  );
}

/** Puts a finished build in the place of the earlier one. */
export async function publish(built: string, out: string, earlier: readonly string[]): Promise<void> {
  const files = await listFiles(built);
  await guarded("write", out, async () => {
    await mkdir(out, { recursive: true });
    for (const path of earlier) await rm(join(out, path), { force: true });
    await writeFile(join(out, RECORD), `${files.join("\n")}\n`);
    await cp(built, out, { recursive: true });
  });
}

async function listFiles(folder: string): Promise<string[]> {
  return (await readdir(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll("\\", "/"))
    .sort();
}
