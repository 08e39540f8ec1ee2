import { isDeepStrictEqual } from "node:util";
import { startCodeThread } from "./code-thread.js";
import { emitContext } from "./context.js";
import { readSpecFiles } from "./folder.js";
import { type GenerateOptions, type GenerateResult, generateFrom } from "./generate.js";
import type { Project } from "./project.js";
import { openWatcher } from "./watcher.js";

/** How {@link watch} generates, and when it stops. */
export interface WatchOptions extends Pick<GenerateOptions, "force"> {
  /** Ends the watch, once a build that is under way has finished. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Generates a project's outputs, and again whenever its spec's files change. It yields each build's result, or
 * the error that stopped the build, and goes on.
 *
 * @throws {@link ProjectError} when the spec cannot be read at the start, or the system cannot watch it.
 *
 * @example
 * ```ts
 * for await (const build of watch(project, { signal })) {
 *   console.log(build instanceof Error ? build.message : build.written);
 * }
 * ```
 */
export async function* watch(
  project: Project,
  { force, signal }: WatchOptions = {},
): AsyncGenerator<GenerateResult | Error, void> {
  const thread = startCodeThread(project);
  // A folder that is missing now is a wrong call. One that goes missing later may come back.
  await readSpecFiles(project.spec);
  const { reusingEmitter } = await import("./reuse.js");
  const emit = reusingEmitter(emitContext(project), thread);
  let built: ReadonlyMap<string, Uint8Array> | undefined;

  async function build(): Promise<GenerateResult | Error | undefined> {
    try {
      const sources = await readSpecFiles(project.spec);
      const contents = new Map(sources.map(({ path, bytes }) => [path, bytes]));
      if (isDeepStrictEqual(contents, built)) return undefined;
      built = contents;
      return await generateFrom(sources, project, { force }, emit);
    } catch (error) {
      built = undefined;
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  while (!signal?.aborted) {
    // It opens before the files are read, so that no change falls between the two.
    const watcher = await openWatcher(project, signal);
    try {
      const outcome = await build();
      if (outcome) yield outcome;
      // A folder that appeared while the watcher was opening may not be watched, so it waits only once a
      // second look finds nothing new.
      if (!outcome || outcome instanceof Error) await watcher.settled();
    } finally {
      await watcher.close();
    }
  }
}
