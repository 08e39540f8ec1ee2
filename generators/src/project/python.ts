import { join } from "node:path";
import { locateAsset, readAssets } from "../assets.js";
import type { OutputFile } from "../emit/output.js";
import { FIRST_VERSION } from "../emit/package/manifest.js";
import { emitPython } from "../emit/python/index.js";
import { KEYWORDS } from "../emit/python/syntax.js";
import { type Diagnostic, quoted, Reporter } from "../load/diagnostics.js";
import { type Node, readEntries, readItems, readWord, type Word } from "../load/nodes.js";
import { parseFile, type SourceFile } from "../load/parse.js";
import { linkPlan, type Plan } from "../plan/index.js";
import { ProjectError } from "../project-error.js";
import { emitContext } from "./context.js";
import { readManifest } from "./manifest.js";
import { listFoldersAbove } from "./paths.js";
import type { PackageOutput, Project, PythonOutput } from "./project.js";

/** The modules that generated code imports, which a package of the same name would hide. */
const IMPORTED =
  "collections contextvars copy dataclasses datetime decimal fractions importlib json math re types typing";

const PRERELEASES: Readonly<Record<string, string>> = { alpha: "a", beta: "b", rc: "rc" };

/**
 * Makes a project's Python package, or else reports the patterns that Python cannot have, each at its place.
 *
 * @throws {@link ProjectError} when the package's name or version is none that Python takes.
 */
export async function makePython(
  project: Project,
  { dir, package: name }: PythonOutput,
  plan: Plan,
  sources: readonly SourceFile[],
): Promise<{ folder: string; files: OutputFile[]; faults: Diagnostic[] }> {
  if (
    !/^[A-Za-z](?:\w*[A-Za-z0-9])?$/.test(name) ||
    KEYWORDS.has(name) ||
    IMPORTED.split(" ").includes(name)
  ) {
    throw new ProjectError(
      `${quoted(name)} cannot name a Python package. Use letters, digits and underscores, as in acme_passes, and no name that Python has already.`,
    );
  }
  const { files, obstacles } = emitPython(linkPlan(plan), emitContext(project), {
    name,
    version: await findVersion(dir, project.package),
    runtime: readAssets(locateAsset("python/"), ".py"),
  });
  return { folder: dir, files, faults: obstacles.size > 0 ? locateObstacles(obstacles, sources) : [] };
}

function locateObstacles(
  obstacles: ReadonlyMap<string, string>,
  sources: readonly SourceFile[],
): Diagnostic[] {
  const reporter = new Reporter();
  const words = sources.flatMap((source) => listPatterns(parseFile(source, reporter)));
  for (const [pattern, reason] of obstacles) {
    const places = words.filter((word) => word.text === pattern);
    const complaint = `cannot be carried over to Python exactly: ${reason}.`;
    if (places.length === 0) throw new ProjectError(`The pattern ${quoted(pattern)} ${complaint}`);
    for (const { at } of places) reporter.error("invalid-pattern", at, `This pattern ${complaint}`);
  }
  return reporter.diagnostics();
}

function listPatterns(node: Node | undefined): Word[] {
  return [
    ...readItems(node).flatMap(listPatterns),
    ...readEntries(node).flatMap(({ key, value }) => [
      ...(key.text === "pattern" || key.text === "matches" ? [readWord(value) ?? []].flat() : []),
      ...(key.text === "patternKeys" ? readEntries(value).map((entry) => entry.key) : []),
      ...listPatterns(value),
    ]),
  ];
}

/**
 * Finds the version that a release tool keeps, and writes it as PEP 440 does. It is that of the project's npm package,
 * which this run may be the first to write, or else that of the nearest `package.json`.
 */
async function findVersion(folder: string, npm: PackageOutput | undefined): Promise<string> {
  const [folders, fallback] = npm ? [[npm.dir], FIRST_VERSION] : [listFoldersAbove(folder), "0.0.0"];
  for (const path of folders.map((each) => join(each, "package.json"))) {
    const manifest = await readManifest(path);
    if (!manifest) continue;
    const version = typeof manifest.version === "string" ? manifest.version : fallback;
    const [, release, tag, count = "0"] =
      /^(\d+\.\d+\.\d+)(?:-([^+]*?)\.?(\d+)?)?(?:\+.+)?$/.exec(version) ?? [];
    if (!release)
      throw new ProjectError(`${path}: the version ${quoted(version)} must be like 1.2.3 or 1.2.3-rc.1.`);
    return tag === undefined
      ? release
      : `${release}${Object.hasOwn(PRERELEASES, tag) ? PRERELEASES[tag] : ".dev"}${count}`;
  }
  return fallback;
}
