import { availableParallelism } from "node:os";
import { MessageChannel, Worker } from "node:worker_threads";
import type { CodeThread } from "../emit/index.js";
import type { Project } from "./project.js";

/** The files that are merged for Node, and the command's bundle, have this module in the same place. */
const WORKER = new URL("code-worker.js", import.meta.url);

let thread: CodeThread | undefined;

/**
 * Starts the thread that makes schemas, types and validators, unless it would gain nothing. ts-morph loads there
 * while the spec is read here. One thread serves every run of the process, and lets the process end when idle.
 */
export function startCodeThread(project: Project): CodeThread | undefined {
  // An npm package is compiled on this thread, which then needs ts-morph too.
  if (project.package || availableParallelism() < 2) return undefined;
  thread ??= connect();
  return thread;
}

function connect(): CodeThread | undefined {
  // Node's permission model may forbid threads.
  if (process.permission?.has("worker") === false) return undefined;
  // A flag of the process, such as --input-type, need not suit the thread.
  const worker = new Worker(WORKER, { execArgv: [] });
  let isRunning = true;
  // The thread fails where a bundler left its file behind. A fault of a generator shows again on the caller's thread.
  worker.on("error", () => {}).on("exit", () => (isRunning = false));
  worker.unref();

  return (input) =>
    new Promise((resolve) => {
      if (!isRunning) return resolve(undefined);
      const { port1: near, port2: far } = new MessageChannel();
      near.on("close", () => resolve(undefined));
      near.once("message", (outputs) => {
        resolve(outputs);
        near.close();
      });
      worker.postMessage([input, far], [far]);
    });
}
