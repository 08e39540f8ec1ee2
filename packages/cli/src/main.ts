import { run } from "./run.js";

process.exitCode = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  now: () => new Date(),
  stdin: () => process.stdin,
  fetch: (url, init) => fetch(url, init),
  stdout: process.stdout,
  stderr: process.stderr,
});
