// Runs `beltic issuer serve` in a process of its own, for tests and benchmarks.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { root } from "./workspace.js";

/**
 * Starts a server on a free port of loopback. Its log is dropped.
 * @param {{ store: string, keys: string, "mail-dir": string, now: string }} flags
 */
export async function spawnServer(flags) {
  const given = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]);
  const command = [join(root, "scripts/beltic.js"), "issuer", "serve", "--port", "0", "--json", ...given];
  const child = spawn(process.execPath, command, { stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(child, "exit");
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), ended]);
  if (typeof line !== "string") throw new Error(`The server ended with the exit code ${line}.`);
  return {
    url: String(JSON.parse(line).url),
    child,
    async kill() {
      child.kill("SIGKILL");
      await ended;
    },
  };
}
