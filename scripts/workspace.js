import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {{ packageManager: string, dependencies?: Record<string, string> }} */
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Runs a program at the root of the workspace, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string[]} args */
export function node(...args) {
  run(process.execPath, args);
}

/** @param {string[]} args */
export function tsc(...args) {
  node("node_modules/typescript/bin/tsc", ...args);
}

/** Compiles every package. */
export function build() {
  tsc("--build");
  node("scripts/merge.js");
}

/** Installs with the pinned pnpm, unless what is installed already matches the lockfile. */
export function install() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(join(root, "pnpm-lock.yaml"))))
    return;

  // `npm install --global <git URL>` hands these settings down, and they are not meant for the workspace.
  const inherited = /^npm_config_(global|location|prefix|force)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  // npx is a batch file on Windows, which only a shell can start.
  run("npx", ["--yes", manifest.packageManager, "install", ...flags], {
    env,
    shell: process.platform === "win32",
  });
}
