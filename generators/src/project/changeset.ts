import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { valueAt } from "@beltic/core/runtime";
import type { SpecDiff } from "../analyse/diff/index.js";
import { code, text } from "../emit/docs/markdown.js";
import { readManifest, readText } from "./manifest.js";
import { listFoldersAbove } from "./paths.js";
import type { Project } from "./project.js";
import { applyChanges } from "./sync.js";

/** The note that {@link writeChangeset} left for the changesets tool. */
export interface Changeset {
  /** Absolute. */
  readonly path: string;
  /** Empty when no package holds the outputs. */
  readonly packages: readonly string[];
  /** False when the file was there already. It is left alone, since someone may have reworded it. */
  readonly written: boolean;
}

interface Package {
  readonly folder: string;
  readonly name: string;
  readonly isPrivate: boolean;
  readonly isWorkspaceRoot: boolean;
}

/**
 * Records a diff for the changesets tool, against the packages that hold a project's outputs. The same changes
 * give the same file name, and no change gives no file.
 *
 * @throws {@link ProjectError} when a `package.json` cannot be read, or the file cannot be written.
 *
 * @example
 * ```ts
 * const changeset = await writeChangeset(project, diffSpecs(released, current), { cwd: process.cwd() });
 * ```
 */
export async function writeChangeset(
  project: Project,
  { bump, changes }: SpecDiff,
  { cwd }: { readonly cwd: string },
): Promise<Changeset | undefined> {
  if (bump === "none") return undefined;
  const folders = [...Object.values(project.outputs), ...(project.package ? [project.package.dir] : [])];
  const holders = await Promise.all(folders.map(listPackagesAbove));
  // The tool refuses the root of a workspace, and may refuse a private package beside a public one.
  const members = holders.flatMap(([nearest]) => (nearest && !nearest.isWorkspaceRoot ? nearest : []));
  const released = members.filter(({ isPrivate }) => !isPrivate);
  const packages = [...new Set((released.length > 0 ? released : members).map(({ name }) => name))].sort();

  const list = changes
    .map((change) => `- ${code(change.path)} (${change.bump}): ${text(change.message)}\n`)
    .join("");
  const name = `spec-${createHash("sha256").update(list).digest("hex").slice(0, 10)}.md`;
  const root =
    listFoldersAbove(cwd).find((folder) => existsSync(join(folder, ".changeset"))) ??
    (holders.flat().find(({ isWorkspaceRoot }) => isWorkspaceRoot) ?? members[0])?.folder ??
    cwd;
  const path = join(root, ".changeset", name);
  if (existsSync(path)) return { path, packages, written: false };

  const bumps = packages.map((each) => `${JSON.stringify(each)}: ${bump}\n`).join("");
  const content = `---\n${bumps}---\n\nThe credential spec changed:\n\n${list}`;
  await applyChanges({ writes: [{ path, content }], removals: [], unchanged: [], foreign: [] });
  return { path, packages, written: true };
}

/** Lists the packages that hold a folder, nearest first. A `package.json` that only sets the module type is no package. */
async function listPackagesAbove(start: string): Promise<Package[]> {
  const packages: Package[] = [];
  for (const folder of listFoldersAbove(start)) {
    const manifest = await readManifest(join(folder, "package.json"));
    const name = valueAt(manifest, "name");
    if (typeof name !== "string") continue;
    const isWorkspaceRoot =
      valueAt(manifest, "workspaces") !== undefined ||
      /^["']?packages["']?:/m.test((await readText(join(folder, "pnpm-workspace.yaml"))) ?? "");
    packages.push({ folder, name, isPrivate: valueAt(manifest, "private") === true, isWorkspaceRoot });
  }
  return packages;
}
