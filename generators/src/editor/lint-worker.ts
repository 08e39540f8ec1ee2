/** The thread that lints. It answers each list of spec files with their diagnostics. */
import { constants, getPriority, setPriority } from "node:os";
import { parentPort } from "node:worker_threads";
import { lintSources } from "../analyse/lint/index.js";
import type { SourceFile } from "../load/parse.js";

// On a busy machine, answers go first. Only Linux gives a thread a priority of its own.
if (process.platform === "linux")
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

parentPort?.on("message", (sources: SourceFile[]) => parentPort?.postMessage(lintSources(sources)));
