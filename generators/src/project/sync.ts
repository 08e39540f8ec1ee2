import { mkdir, readdir, readFile, rename, rm, rmdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { glob } from "tinyglobby";
import { hasHeader, type OutputFile, sourceOf } from "../emit/output.js";
import { guarded, ProjectError } from "../project-error.js";

/** What an output folder should hold. */
interface FolderContents {
  readonly folder: string;
  readonly files: readonly OutputFile[];
}

/** What it takes to bring output folders up to date. Paths are absolute. */
interface Plan {
  readonly writes: { readonly path: string; readonly content: string }[];
  readonly removals: { readonly path: string; readonly folder: string }[];
  readonly unchanged: string[];
  /** The files that a write would replace, when nothing shows them to be ours. */
  readonly foreign: string[];
}

/** Compares output folders with what they should hold. Only a file that carries our header is up for removal. */
export async function planOutput(folders: readonly FolderContents[]): Promise<Plan> {
  const plan: Plan = { writes: [], removals: [], unchanged: [], foreign: [] };
  // A file without a header is one of ours that got broken if another from the same source is intact.
  const generatedBefore = new Set<string | undefined>();
  const headless = new Map<string, string | undefined>();
  for (const { folder, files } of folders) {
    for (const { path: name, content } of files) {
      const path = join(folder, name);
      const current = await readIfPresent(path);
      if (current === content) plan.unchanged.push(path);
      else plan.writes.push({ path, content });
      if (current && hasHeader(name, current)) generatedBefore.add(sourceOf(content));
      else if (current) headless.set(path, sourceOf(content));
    }
    const wanted = new Set(files.map(({ path }) => path));
    const options = { cwd: folder, ignore: ["**/node_modules"], followSymbolicLinks: false };
    for (const name of (await glob("**/*.{json,md,ts}", options)).sort()) {
      const path = join(folder, name);
      if (!wanted.has(name) && hasHeader(name, (await readIfPresent(path)) ?? ""))
        plan.removals.push({ path, folder });
    }
  }
  return {
    ...plan,
    foreign: [...headless].filter(([, source]) => !generatedBefore.has(source)).map(([path]) => path),
  };
}

function readIfPresent(path: string): Promise<string | undefined> {
  return guarded("read", path, () =>
    readFile(path, "utf8").then(
      // A checkout may have turned the line ends into CRLF, which makes nothing stale.
      (text) => text.replaceAll("\r\n", "\n"),
      (error: NodeJS.ErrnoException) => (error.code === "ENOENT" ? undefined : Promise.reject(error)),
    ),
  );
}

export function refuseForeignFiles({ foreign: [first] }: Plan): void {
  if (first !== undefined) {
    throw new ProjectError(
      `${first} is in the way, and was not generated. Move it, choose another folder, or pass --force.`,
    );
  }
}

/** Writes every file beside its place before any is replaced, so that a failed write changes no output. */
export async function applyPlan({ writes, removals }: Plan): Promise<void> {
  const staged = (path: string): string => `${path}.${process.pid}.tmp`;
  try {
    for (const { path, content } of writes) {
      await guarded("write", path, async () => {
        await mkdir(dirname(path), { recursive: true });
        await writeFile(staged(path), content);
      });
    }
    // Removing first keeps a file whose name changed only in case, on systems that ignore case.
    for (const { path } of removals) await guarded("remove", path, () => rm(path));
    for (const { path } of writes) await guarded("write", path, () => rename(staged(path), path));
  } catch (error) {
    await Promise.allSettled(writes.map(({ path }) => rm(staged(path))));
    throw error;
  }
  const emptied = removals
    .filter(({ path, folder }) => dirname(path) !== folder)
    .map(({ path }) => dirname(path));
  for (const folder of new Set(emptied)) if ((await readdir(folder)).length === 0) await rmdir(folder);
}
