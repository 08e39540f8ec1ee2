import { run } from "./run.js";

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
