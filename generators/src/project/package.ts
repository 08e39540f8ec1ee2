import { join } from "node:path";
import { hasHeader } from "../emit/output.js";
import { emitPackage } from "../emit/package/index.js";
import { linkPlan, type Plan } from "../plan/index.js";
import { emitContext } from "./context.js";
import { readManifest } from "./manifest.js";
import type { PackageOutput, Project } from "./project.js";
import { type Changes, type FolderContents, findChanges, mergeChanges, readIfPresent } from "./sync.js";

/**
 * Makes a project's npm package, and compares it with its folder. Its owner shares two files with us: a README
 * without our header stays, and so does each key of `package.json` that is not ours.
 *
 * @throws {@link ProjectError} when the `package.json` there cannot be read, since its version would be lost.
 */
export async function makePackage(
  project: Project,
  { name, dir }: PackageOutput,
  plan: Plan,
): Promise<FolderContents & { readonly changes: Changes }> {
  const path = join(dir, "package.json");
  const earlier = await readManifest(path);
  const { manifest, files } = emitPackage(linkPlan(plan), emitContext(project), { name, earlier });

  const readme = await readIfPresent(join(dir, "README.md"));
  const hasOwnReadme = readme !== undefined && !hasHeader("README.md", readme);
  const wanted = files.filter((file) => !hasOwnReadme || file.path !== "README.md");
  const changes = await findChanges([{ folder: dir, files: wanted }]);

  // Release tools lay the file out in their own way, which makes nothing stale.
  const isCurrent = JSON.stringify(manifest) === JSON.stringify(earlier);
  // Beside files of ours, another name means that the config has renamed the package.
  const isForeign = earlier !== undefined && earlier.name !== name && changes.unchanged.length === 0;
  const content = `${JSON.stringify(manifest, null, 2)}\n`;
  return {
    folder: dir,
    files: [...wanted, { path: "package.json", content }],
    changes: mergeChanges(changes, {
      writes: isCurrent ? [] : [{ path, content }],
      unchanged: isCurrent ? [path] : [],
      removals: [],
      foreign: isForeign ? [path] : [],
    }),
  };
}
