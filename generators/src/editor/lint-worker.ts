/** The thread that lints. It answers each list of spec files with their diagnostics. */
import { parentPort } from "node:worker_threads";
import { lintSources } from "../analyse/lint/index.js";
import type { SourceFile } from "../load/parse.js";

parentPort?.on("message", (sources: SourceFile[]) => parentPort?.postMessage(lintSources(sources)));
