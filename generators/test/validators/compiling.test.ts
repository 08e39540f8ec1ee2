import { spawnSync } from "node:child_process";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { emitTypes } from "../../src/emit/typescript/types/index.js";
import { emitValidators } from "../../src/emit/typescript/validators/index.js";
import { planSpec } from "../../src/plan/index.js";
import { loadSpec } from "../../src/project/folder.js";
import { contextFor } from "../compile.js";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const compilerOptions = {
  target: "es2022",
  lib: ["es2022"],
  types: [],
  module: "nodenext",
  noEmit: true,
  strict: true,
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
};

const USE = `
  import { credentials } from "./validators/index.js";
  for (const each of credentials) {
    each.validate({}, { now: undefined, production: undefined, strict: undefined });
    each.validateShown({}, undefined, { gaps: [], rankAssurance: undefined });
    each.disclose({}, "merchant", { now: undefined });
  }`;

test.each(["../../../spec", "../fixtures/harbour", "../../../examples/w3c/spec"])(
  "the code for %s compiles under the strictest options, with ES2022 alone",
  async (path) => {
    const plan = planSpec((await loadSpec(here(path))).spec);
    const context = { ...contextFor(), typesModule: "../types/index.js" };
    const folder = await mkdtemp(join(tmpdir(), "beltic-compiling-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    const files = [
      ...emitTypes(plan, context).map(({ path, content }) => [`types/${path}`, content]),
      ...emitValidators(plan, context).map(({ path, content }) => [`validators/${path}`, content]),
      ["use.ts", USE],
      ["tsconfig.json", JSON.stringify({ compilerOptions })],
    ];
    for (const [name, content] of files) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), content);
    }
    const tsc = [here("../../../node_modules/typescript/bin/tsc"), "--project", folder];
    expect(spawnSync(process.execPath, tsc, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
  },
);
