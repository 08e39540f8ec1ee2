import { basename, dirname, relative, resolve, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { guarded } from "../project-error.js";
import { findExisting, isWithin } from "./paths.js";
import type { Project } from "./project.js";

/** In milliseconds: the pause that ends a burst of changes, and how long a burst may hold a build back. */
const QUIET = 30;
const LONGEST_BURST = 1000;

interface SpecWatcher {
  /** Resolves when something has changed since the watcher opened and things are quiet, or on the signal. */
  settled(): Promise<void>;
  close(): Promise<void>;
}

/**
 * Watches a spec folder for one burst of changes. The system watches a folder and not its name, so a watcher
 * goes deaf when a folder is replaced: open a new one after each burst.
 */
export async function openWatcher({ spec, outputs }: Project, signal?: AbortSignal): Promise<SpecWatcher> {
  const ownFolders = Object.values(outputs).filter((folder) => !isWithin(folder, spec));
  const matters = (path: string): boolean =>
    isWithin(path, spec) ||
    (isWithin(spec, path) &&
      !ownFolders.some((folder) => isWithin(folder, path)) &&
      !relative(spec, path)
        .split(sep)
        .some((name) => name.startsWith(".") || name === "node_modules"));

  const { watch } = await import("chokidar");
  // The folder above hears of the spec folder's coming and going.
  const watcher = watch(findExisting(dirname(spec)), {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) => !matters(resolve(path)) || (stats?.isFile() === true && !/\.ya?ml$/.test(path)),
  });

  let events = 0;
  let wake = (): void => {};
  const woken = new Promise<void>((done) => {
    wake = () => {
      events++;
      done();
    };
  });
  // The library's own events leave out a change that closely follows another, and a file swapped for an older one.
  watcher.on("raw", (event, name, details) => {
    const { watchedPath = name } = details as { watchedPath?: string };
    const isItself = !name || name === watchedPath || name === basename(watchedPath);
    const path = isItself ? watchedPath : resolve(watchedPath, name);
    if (matters(path) && (event !== "change" || isItself || /\.ya?ml$/.test(path))) wake();
  });
  signal?.addEventListener("abort", wake);
  const close = (): Promise<void> => {
    signal?.removeEventListener("abort", wake);
    return watcher.close();
  };

  await guarded("watch", spec, async () => {
    try {
      await new Promise<void>((ready, fail) => watcher.once("ready", ready).on("error", fail));
    } catch (error) {
      await close();
      throw error;
    }
  });
  // A later failure starts the next round, whose watcher either works or says why not.
  watcher.on("error", wake);
  return {
    close,
    async settled() {
      if (!signal?.aborted) await woken;
      for (let waited = 0, heard = 0; heard < events && waited < LONGEST_BURST; waited += QUIET) {
        heard = events;
        await sleep(QUIET);
      }
    },
  };
}
