import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { findBlock } from "./manual.js";

export const root = resolve(fileURLToPath(new URL("../..", import.meta.url)));
export const NOW = "2026-12-01T00:00:00Z";
/** The packages that npm gets. */
export const PACKAGES = ["generators", ...readdirSync(join(root, "packages"))].filter(
  (name) => name !== "python",
);

const SPEC = `name: Ticket
version: 1.0.0
fields:
  seat: { type: integer, required: true, sensitivity: public }
`;

const env = {
  ...process.env,
  // Test runners add the checkout's own modules to NODE_PATH, which would hide a missing dependency.
  NODE_PATH: "",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
  BELTIC_DIR: root,
  BELTIC_URL: pathToFileURL(root).href,
};

/** What a program prints. It rejects with `code` and `stdout` when the program fails. */
export async function run(cwd: string, program: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    // Compilers and linters give their reasons on standard output.
    if (error instanceof Error && "stdout" in error) error.message += error.stdout;
    throw error;
  }
}

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

export const sourceOf = (name: string) => (name === "generators" ? name : `packages/${name}`);

/** The tarball that `npm run pack` wrote for a package. */
export function tarballOf(name: string, checkout = root) {
  const { version } = readJson(checkout, sourceOf(name), "package.json");
  return join(checkout, "tarballs", `beltic-${name}-${version}.tgz`);
}

/** Makes a user's project, with nothing installed. */
export function createProject(project: string) {
  mkdirSync(join(project, "spec/ticket"), { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, "spec/ticket/v1.yaml"), SPEC);
  writeFileSync(join(project, "ticket.yaml"), "seat: 4");
  cpSync(join(root, "examples/developer/corporation.json"), join(project, "credential.json"));
  // Without status entries, the list in site/ decides.
  const credential = readJson(project, "credential.json");
  writeFileSync(join(project, "unlisted.json"), JSON.stringify({ ...credential, status: undefined }));
  mkdirSync(join(project, "site"));
  writeFileSync(join(project, "site/revoked.json"), '{ "revokedCredentials": [] }');
  writeFileSync(join(project, "policy.yaml"), "minKybTier: tier_3_enhanced");
  cpSync(join(root, "test/packed/consumer"), project, { recursive: true });
}

/** Runs the manual's first shell block that uses a variable, word for word. */
export const installAsTheManualSays = (project: string, variable: "BELTIC_DIR" | "BELTIC_URL") =>
  run(project, "sh", "-ec", findBlock("docs/install.md", `$${variable}`));

/** Runs a program that test/ depends on. */
export const tool = (name: string, ...args: string[]) =>
  run(root, join(root, "test/node_modules/.bin", name), ...args);

/** Runs `beltic new` with the command that is installed in a folder, and installs the project that it writes there. */
export async function createOwnProject(folder: string) {
  await run(folder, "sh", "-ec", findBlock("docs/project.md", "beltic new"));
  const project = join(folder, "passes");
  await run(project, "npm", "install");
  return project;
}

/** Type-checks a source file strictly, the packages' declarations included, and runs it. */
export async function compileAndRun(project: string, file: string, source: string) {
  writeFileSync(join(project, file), source);
  const types = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  await run(project, process.execPath, tsc, "--strict", "--module", "nodenext", ...types, file);
  return run(project, process.execPath, file.replace(/ts$/, "js"));
}
