import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Diagnostic } from "../load/diagnostics.js";
import type { Snapshot } from "./reading/files.js";

/** The command's bundle has this module in the same place. */
const WORKER = new URL("lint-worker.js", import.meta.url);

/** Lints on a thread of its own, since the solver can take seconds and no answer may wait for it. */
export class Linter {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** Lints a snapshot in its turn. Gives nothing if it is out of date by then. */
  lint(snapshot: Snapshot, isCurrent: () => boolean): Promise<Diagnostic[] | undefined> {
    const result = this.#queue.then(() => (isCurrent() ? this.#ask(snapshot) : undefined));
    // An error ends the thread, so the next turn starts another.
    this.#queue = result.catch(() => {
      this.#worker = undefined;
    });
    return result;
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
  }

  async #ask(snapshot: Snapshot): Promise<Diagnostic[]> {
    this.#worker ??= new Worker(WORKER);
    this.#worker.postMessage([...snapshot.values()].map(({ path, bytes }) => ({ path, bytes })));
    const [diagnostics] = await once(this.#worker, "message");
    return diagnostics;
  }
}
