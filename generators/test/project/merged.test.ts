import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { generate, resolveProject } from "../../src/index.js";
import { CLUB, makeFolder } from "./folder.js";

const PROGRAM = `
  import { createRequire } from "node:module";
  import { generate, resolveProject } from "@beltic/generators";
  const project = await resolveProject({ cwd: process.argv[1], spec: "spec", out: "out" });
  const { diagnostics } = await generate(project, { check: true });
  const { written } = await generate(project);
  const loaded = Object.keys(createRequire(import.meta.url).cache).join();
  console.log(JSON.stringify({ diagnostics, written, hasTsMorph: loaded.includes("ts-morph.js") }));
`;

/** Generates twice in a process of its own, with the built package. The process must end by itself. */
function runBuilt(folder) {
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  const args = ["--input-type=module", "--eval", PROGRAM, folder];
  return JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 100_000 }));
}

// The sources have no file to start a thread from, so they also show what happens when the thread fails.
const runSources = async (cwd) => generate(await resolveProject({ cwd, spec: "spec", out: "out" }));

it("the merged modules write on two threads what the sources write on one", async () => {
  const { cwd } = makeFolder({ "spec/club/v1.yaml": CLUB });
  const { written, hasTsMorph } = runBuilt(cwd);
  expect(hasTsMorph).toBe(availableParallelism() < 2);
  expect(await runSources(cwd)).toEqual({ diagnostics: [], written: [], removed: [], unchanged: written });
});

it("the schema that the build compiled finds the faults that the sources find", async () => {
  const faulty =
    "name: 3\nversion: 1\nfeilds: { a: { type: string, minLength: -1 }, b: date }\nrules: [{}]\n";
  const { cwd } = makeFolder({ "spec/club/v1.yaml": faulty });
  const { diagnostics } = await runSources(cwd);
  expect(diagnostics.length).toBeGreaterThan(4);
  expect(runBuilt(cwd).diagnostics).toEqual(diagnostics);
});
