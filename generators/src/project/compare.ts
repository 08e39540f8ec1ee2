import { stat } from "node:fs/promises";
import { posix, relative, resolve, sep } from "node:path";
import type { Bump, Change } from "../analyse/diff/change.js";
import type { DiffOptions, SpecDiff } from "../analyse/diff/index.js";
import { compileSpec, type LoadResult } from "../load/compile.js";
import type { Diagnostic } from "../load/diagnostics.js";
import type { Spec } from "../model/spec.js";
import { planSpec } from "../plan/index.js";
import { ProjectError } from "../project-error.js";
import { diffSpecs } from "./diff.js";
import { loadSpec } from "./folder.js";
import { readSpecAt } from "./git.js";
import type { Project } from "./project.js";
import { describeWitness } from "./witness.js";

/** Each side is a spec folder or, when there is no folder of that name, a git ref. */
export interface CompareOptions extends DiffOptions {
  readonly before: string;
  /** Defaults to the project's spec. */
  readonly after?: string | undefined;
  /** Where the names of folders start. */
  readonly cwd: string;
}

/** What {@link compareSpecs} found. */
export interface Comparison {
  /** The faults of either side. A file at a ref is named `ref:path`. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent when a side has an error. */
  readonly diff?: SpecDiff;
  /** For each change with a witness, the fields of it that matter, in words. */
  readonly excerpts: ReadonlyMap<Change, string>;
  /** For each uncovered credential that still exists, by id, the lowest version that covers its changes. */
  readonly versions: ReadonlyMap<string, string>;
  /** The refs at which the project had no spec. */
  readonly empty: readonly string[];
}

/** A ref from before the spec was written has neither a spec nor a fault. */
type Side = LoadResult & { readonly emptyRef?: string };

/**
 * Compares two states of a project's spec.
 *
 * @throws {@link ProjectError} when a side is neither a folder nor a ref, or cannot be read.
 *
 * @example
 * ```ts
 * const { diff } = await compareSpecs(project, { cwd: process.cwd(), before: "main" });
 * ```
 */
export async function compareSpecs(
  project: Project,
  { before, after, cwd, now = new Date(), allowRemoval }: CompareOptions,
): Promise<Comparison> {
  const sides = [
    await loadSide(before, project, cwd),
    after === undefined ? await loadSpec(project.spec) : await loadSide(after, project, cwd),
  ] satisfies Side[];
  const diagnostics = sides.flatMap((side) => side.diagnostics);
  const empty = sides.flatMap(({ emptyRef }: Side) => emptyRef ?? []);
  if (diagnostics.some(({ severity }) => severity === "error"))
    return { diagnostics, excerpts: new Map(), versions: new Map(), empty };

  const [old = NO_SPEC, current = NO_SPEC] = sides.map(({ spec }) => spec);
  const diff = diffSpecs(old, current, { now, allowRemoval });
  const versions = diff.uncovered
    .filter(({ id }) => current.credentials.some((credential) => credential.id === id))
    .map(({ id, from, needs }) => [id, raiseVersion(from, needs)] as const);
  return {
    diagnostics,
    diff,
    excerpts: describeWitnesses(diff, current, now),
    versions: new Map(versions),
    empty,
  };
}

const NO_SPEC: Spec = {
  credentials: [],
  types: [],
  vocabulary: { assuranceLevels: [], parties: [], nistTags: [], profiles: [] },
};

async function loadSide(name: string, project: Project, cwd: string): Promise<Side> {
  const folder = resolve(cwd, name);
  // An empty name, as from a shell variable that is not set, must not stand for the working folder.
  const stats = name === "" ? undefined : await stat(folder).catch(() => undefined);
  if (stats?.isDirectory()) return loadSpec(folder);
  if (stats && /\.ya?ml$/.test(name))
    throw new ProjectError(`${name} is a file. Name the spec folder that holds it, or a git ref.`);

  const sources = await readSpecAt(name, project.spec);
  if (sources.length === 0) return { diagnostics: [], emptyRef: name };
  const { spec, diagnostics } = compileSpec(sources);
  const place = (file: string): string =>
    name.includes(":")
      ? posix.join(name, file)
      : `${name}:${posix.join(relative(cwd, project.spec).replaceAll(sep, "/"), file)}`;
  return { spec, diagnostics: diagnostics.map((fault) => ({ ...fault, file: place(fault.file) })) };
}

function describeWitnesses({ changes }: SpecDiff, after: Spec, now: Date): Map<Change, string> {
  const { credentials } = planSpec(after);
  return new Map(
    changes.flatMap((change) => {
      const credential = credentials.find(({ id }) => id === change.path.split("/")[0]);
      if (!credential || change.witness === undefined) return [];
      return [[change, describeWitness(change, credential, new Date(change.now ?? now))]];
    }),
  );
}

/** Raises a version by a bump. Below 1.0.0, a minor release may break. */
function raiseVersion(version: string, needs: Bump): string {
  const [major = 0, minor = 0, patch = 0] = version.split(/[.+-]/, 3).map(Number);
  if (needs === "major" && major > 0) return `${major + 1}.0.0`;
  return needs === "patch" ? `${major}.${minor}.${patch + 1}` : `${major}.${minor + 1}.0`;
}
