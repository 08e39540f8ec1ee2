import { basename, dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { OutputFile } from "../../emit/output.js";
import type { Plan } from "../../plan/index.js";
import { ProjectError } from "../../project-error.js";
import { CONFIG_FILE } from "../config.js";
import { isWithin } from "../paths.js";
import type { PluginEntry, Project } from "../project.js";
import type { FolderContents } from "../sync.js";
import { findPathFault } from "./confine.js";
import { describeThrown, loadPlugin } from "./load.js";
import { FILES_RECORD, FOLDERS_RECORD } from "./record.js";

/**
 * Runs a project's plug-ins in order, and checks the files that they return. Nothing is written.
 *
 * @param builtIn The built-in outputs, whose paths no plug-in may take.
 * @throws {@link ProjectError} that names the first plug-in at fault.
 */
export async function runPlugins(
  project: Project,
  plan: Plan,
  builtIn: readonly FolderContents[],
): Promise<FolderContents[]> {
  const claims = new Claims();
  for (const { folder, files } of builtIn) {
    for (const { path } of files) claims.claim(join(folder, path), "a built-in output");
  }
  const planText = JSON.stringify(plan);
  const folders = new Map<string, OutputFile[]>();
  for (const entry of project.plugins ?? []) {
    const { label, files } = await runPlugin(entry, project.root ?? project.spec, planText);
    for (const { path } of files) {
      const target = join(entry.dir, path);
      const fault =
        (await findPathFault(entry.dir, path)) ??
        findReservation(target, project) ??
        claims.claim(target, `the plug-in ${label}`);
      if (fault)
        throw new ProjectError(`The plug-in ${label} returned ${JSON.stringify(path)}, which ${fault}.`);
    }
    folders.set(entry.dir, [...(folders.get(entry.dir) ?? []), ...files]);
  }
  return Array.from(folders, ([folder, files]) => ({ folder, files }));
}

async function runPlugin(
  { module, options = {} }: PluginEntry,
  root: string,
  planText: string,
): Promise<{ readonly label: string; readonly files: OutputFile[] }> {
  const { generator, url } = await loadPlugin(module, root);
  const label = `${JSON.stringify(generator.name)} (${module})`;
  const refuse = (fault: string, cause?: unknown): ProjectError =>
    new ProjectError(`The plug-in ${label} ${fault}`, { cause });

  // Each gets a copy, so that what one does cannot reach another.
  const plan: Plan = JSON.parse(planText);
  let returned: unknown;
  try {
    returned = await supervise(() => generator.emit({ plan, options: structuredClone(options) }));
  } catch (error) {
    throw refuse(`failed: ${describeThrown(error, url)}`, error);
  }
  if (!isDeepStrictEqual(plan, JSON.parse(planText))) {
    throw refuse("changed the plan. Copy a part before you sort or edit it.");
  }
  if (!Array.isArray(returned)) throw refuse("must return a list of { path, content }.");
  const files = Array.from(returned, (file: unknown, index) => {
    const { path, content }: Record<string, unknown> = Object(file);
    if (typeof path !== "string" || typeof content !== "string") {
      throw refuse(`must return a list of { path, content }, both text. Item ${index + 1} is not that.`);
    }
    // Half of a surrogate pair has no UTF-8, so the file would never equal such a text.
    return { path, content: Buffer.from(content).toString() };
  });
  return { label, files };
}

/** Awaits a plug-in's work, and fails too if one of its callbacks throws or nothing is left that could finish it. */
async function supervise(work: () => unknown): Promise<unknown> {
  let fail: (error: unknown) => void = () => {};
  const failure = new Promise<never>((_, reject) => {
    fail = reject;
  });
  const stall = (): void => fail("its promise never settled.");
  process.once("uncaughtException", fail).once("beforeExit", stall);
  try {
    return await Promise.race([work(), failure]);
  } finally {
    process.off("uncaughtException", fail).off("beforeExit", stall);
  }
}

function findReservation(path: string, { spec }: Project): string | undefined {
  if ([FILES_RECORD, FOLDERS_RECORD, CONFIG_FILE].includes(basename(path).toLowerCase()))
    return "is a name that Beltic uses";
  return isWithin(spec, path) && /\.ya?ml$/.test(path) ? "would be read as a part of the spec" : undefined;
}

/** Who writes each file, and who needs each folder. Case is ignored, as some file systems do. */
class Claims {
  readonly #files = new Map<string, string>();
  readonly #folders = new Map<string, string>();

  /** Takes an absolute path for an owner, or says why it is not free. */
  claim(path: string, owner: string): string | undefined {
    const key = path.toLowerCase();
    const writer = this.#files.get(key);
    if (writer) return writer === owner ? "it has named already" : `${writer} writes too`;
    if (this.#folders.has(key)) return `${this.#folders.get(key)} needs as a folder`;
    this.#files.set(key, owner);
    for (let folder = dirname(key); !this.#folders.has(folder); folder = dirname(folder)) {
      if (this.#files.has(folder)) return `lies inside a file of ${this.#files.get(folder)}`;
      this.#folders.set(folder, owner);
    }
    return undefined;
  }
}
