/** The thread that runs `emitCode`. It answers each plan on the port that came with it. */
import { type MessagePort, parentPort } from "node:worker_threads";
import type { BuiltInOptions } from "../emit/built-in.js";
import { emitCode } from "../emit/code.js";
import type { GeneratorInput } from "../emit/generator.js";

parentPort?.on("message", async ([input, port]: [GeneratorInput<BuiltInOptions>, MessagePort]) =>
  port.postMessage(await emitCode(input)),
);
