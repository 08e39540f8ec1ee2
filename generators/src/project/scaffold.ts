import { lstat, mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { locateAsset } from "../assets.js";
import { quoted } from "../load/diagnostics.js";
import { guarded, ProjectError } from "../project-error.js";
import { generate } from "./generate.js";
import { judgePackageName } from "./manifest.js";
import { relativePath } from "./paths.js";
import { resolveProject } from "./project.js";
import { normaliseLineEnds } from "./sync.js";

/** What {@link createProject} writes, and where. */
export interface CreateProjectOptions {
  /** The project's folder. It may hold other files already. */
  readonly dir: string;
  /** The name of the package that the project publishes. */
  readonly name: string;
  /** The packages that give the project its `beltic` command, as its `devDependencies` should name them. */
  readonly toolchain: Readonly<Record<string, string>>;
  /** More files to write, by path in the project, such as the tarballs that `toolchain` names. */
  readonly files?: Readonly<Record<string, string | Uint8Array>> | undefined;
}

/** The folders that the toolchain reads or writes as a whole. */
const OWN_FOLDERS = ["spec", "generated", "package"];

/**
 * Writes a new project: a starter spec with its outputs and its package, a config, scripts, an example, a test and CI.
 * It gives the absolute paths of the files that are the user's to edit.
 *
 * @throws {@link ProjectError} when the name is no package's, or a file is in the way. Nothing is written then.
 *
 * @example
 * ```ts
 * await createProject({ dir: "passes", name: "@acme/passes", toolchain: { "@beltic/cli": "^1.0.0" } });
 * ```
 */
export async function createProject({
  dir,
  name,
  toolchain,
  files,
}: CreateProjectOptions): Promise<string[]> {
  const complaint = judgePackageName(name);
  if (complaint) throw new ProjectError(`${quoted(name)} ${complaint}`);
  const root = resolve(dir);
  const contents = {
    ...(await fillTemplates(name)),
    "package.json": printManifest(name, toolchain),
    ...files,
  };
  const paths = Object.keys(contents).sort();

  const taken = await listTaken(root, [...OWN_FOLDERS, ...paths]);
  if (taken.length > 0)
    throw new ProjectError(
      `${root} already has ${taken.join(", ")}. Nothing was written: choose another folder.`,
    );
  for (const [path, content] of Object.entries(contents)) {
    const file = join(root, path);
    await guarded("write", file, async () => {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, content, { flag: "wx" });
    });
  }
  await generate(await resolveProject({ cwd: root }));
  return paths.map((path) => join(root, path));
}

/** A template's name ends in `.txt`, and has `_` for a leading dot, so that no tool takes it for the real thing. */
async function fillTemplates(name: string): Promise<Record<string, string>> {
  const folder = fileURLToPath(locateAsset("templates/project"));
  const files: Record<string, string> = {};
  for (const entry of await readdir(folder, { recursive: true })) {
    if (!entry.endsWith(".txt")) continue;
    const file = join(folder, entry);
    const path = relativePath(folder, file)
      .replace(/^_/, ".")
      .replace(/\.txt$/, "");
    files[path] = normaliseLineEnds(await readFile(file, "utf8")).replaceAll("PACKAGE_NAME", name);
  }
  return files;
}

function printManifest(name: string, toolchain: CreateProjectOptions["toolchain"]): string {
  const manifest = {
    name: `${name}-workspace`,
    private: true,
    type: "module",
    // With this the tests import the package by its name, and changesets finds it.
    workspaces: ["package"],
    scripts: {
      generate: "beltic generate",
      dev: "beltic generate --watch",
      test: "beltic lint && beltic generate --check && node --test",
      site: "beltic site",
      changeset: "changeset",
      "release:version": "changeset version && beltic generate && npm install",
      "release:publish": "npm test && npm publish --workspace package",
    },
    devDependencies: { ...toolchain, "@changesets/cli": "^2.31.1" },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** Lists the paths at which something stands, a broken link included. */
async function listTaken(root: string, paths: readonly string[]): Promise<string[]> {
  const taken: string[] = [];
  for (const path of paths) {
    const file = join(root, path);
    const stats = await guarded("write", file, () =>
      lstat(file).catch((error: NodeJS.ErrnoException) =>
        error.code === "ENOENT" ? undefined : Promise.reject(error),
      ),
    );
    if (stats && !taken.some((folder) => path.startsWith(`${folder}/`))) taken.push(path);
  }
  return taken;
}
