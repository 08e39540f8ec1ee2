import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {{ packageManager: string, dependencies?: Record<string, string> }} */
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** pnpm's filters for the packages that are published. */
export const PUBLISHED = ["--filter=./generators", "--filter=./packages/*", "--filter=!./packages/python"];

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

/** tsc leaves the output of a source that was moved or deleted, and a tarball would carry it. */
function removeStaleOutput() {
  /** @param {string} folder */
  const readConfig = (folder) => JSON.parse(readFileSync(join(root, folder, "tsconfig.json"), "utf8"));
  for (const { path } of readConfig(".").references) {
    const { rootDir, outDir } = readConfig(path).compilerOptions;
    if (!outDir) continue;
    for (const file of readdirSync(join(root, path, outDir), { recursive: true, encoding: "utf8" })) {
      const source = join(root, path, rootDir, file.replace(/\.(js|d\.ts)$/, ".ts"));
      if (!existsSync(source)) rmSync(join(root, path, outDir, file), { recursive: true, force: true });
    }
  }
}

/** Compiles every package. */
export function build() {
  tsc("--build");
  removeStaleOutput();
  node("scripts/merge.js");
  // `beltic sample` works from the spec itself, so the command ships with it.
  rmSync(join(root, "packages/cli/spec"), { recursive: true, force: true });
  cpSync(join(root, "spec"), join(root, "packages/cli/spec"), { recursive: true });
}

/**
 * Runs the pinned pnpm, which need not be installed.
 * @param {string[]} args
 */
export function pnpm(...args) {
  // `npm install --global <git URL>` hands these settings down, and they are not meant for the workspace.
  const inherited = /^npm_config_(global|location|prefix|force)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // npx is a batch file on Windows, which only a shell can start.
  run("npx", ["--yes", manifest.packageManager, ...args], { env, shell: process.platform === "win32" });
}

/**
 * Installs, unless what is installed already matches the lockfile.
 * @param {string[]} filters pnpm's filters for the part of the workspace to install. By default, all of it.
 */
export function install(...filters) {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(join(root, "pnpm-lock.yaml"))))
    return;
  pnpm("install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false", ...filters);
}

/** Installs what a build needs, without the dependencies of the manual, test/ and the benchmarks. */
export function installForBuild() {
  install("--filter=.", ...PUBLISHED);
}
