import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generate, resolveProject } from "@beltic/generators";
import { afterAll, expect } from "vitest";
import { PYTHON } from "../../scripts/python.js";

export const root = join(import.meta.dirname, "../..");
export const scratch = mkdtempSync(join(tmpdir(), "beltic-python-"));
afterAll(() => rmSync(scratch, { recursive: true }));

export const SPECS = {
  ours: "spec",
  harbour: "generators/test/fixtures/harbour",
  yard: "generators/test/fixtures/yard",
  awkward: "test/python/awkward",
  foreign: "test/python/foreign",
};

/** Runs a command that must succeed, and gives what it printed. */
export function run(command: string, args: string[], options = {}) {
  const env = { ...process.env, PYTHONDONTWRITEBYTECODE: "1", PYTHONUTF8: "1" };
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: scratch,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    ...options,
  });
  expect(status, `${stderr}\n${stdout?.slice(0, 6000)}`).toBe(0);
  return stdout;
}

/** Runs Python, with warnings as errors. */
export const python = (args: string[], options = {}) => run(PYTHON, ["-W", "error", ...args], options);

/** Gives the folders with a spec's Python package and its conformance cases. Ours are the committed ones. */
export async function packageFor(name: keyof typeof SPECS) {
  if (name === "ours")
    return {
      folder: join(root, "packages/python"),
      module: "beltic_credentials",
      cases: join(root, "packages/schemas/generated"),
    };
  return generatePackage(name, SPECS[name]);
}

/** Makes the Python package of a spec with one credential. */
export function packageFrom(name: string, credential: object) {
  const spec = join(scratch, `${name}-spec`);
  mkdirSync(join(spec, name), { recursive: true });
  writeFileSync(join(spec, name, "v1.yaml"), JSON.stringify({ version: "1.0.0", ...credential }));
  return generatePackage(name, spec);
}

async function generatePackage(name: string, spec: string) {
  const out = join(scratch, name);
  const { diagnostics } = await generate(await resolveProject({ cwd: root, spec, out, python: name }));
  expect(diagnostics).toEqual([]);
  return { folder: join(out, "python"), module: name, cases: join(out, "schemas"), spec };
}
