import { setFlagsFromString } from "node:v8";
import { run } from "./run.js";

/** The commands that can repeat the same work many thousand times, and gain from having it optimised early. */
const REPETITIVE = /^(validate|issuer serve)\b/;

// Any other command runs most of its code a few times, and Node 20 can spend as long optimising that code as running
// it. This makes it wait for code that is really hot. Later versions of V8 have no such flag.
if (process.versions.v8.startsWith("11.3.") && !REPETITIVE.test(process.argv.slice(2).join(" ")))
  setFlagsFromString("--interrupt-budget=1000000");

function interruption(): AbortSignal {
  const controller = new AbortController();
  // Only once, so that a second Ctrl-C ends the process at once.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => controller.abort());
  return controller.signal;
}

process.exitCode = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  now: () => new Date(),
  stdin: () => process.stdin,
  fetch: (url, init) => fetch(url, init),
  interruption,
  stdout: process.stdout,
  stderr: process.stderr,
});
