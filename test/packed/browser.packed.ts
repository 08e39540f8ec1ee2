import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { readJson, run } from "./project.js";

const project = inject("packed");
const FOR_BROWSERS = { absWorkingDir: project, bundle: true, minify: true, platform: "browser" } as const;
const VALIDATORS = [
  "validateDeveloperCredential",
  "validateAgentCredential",
  "validateBasicPerson",
  "validateProofOfAge",
];

describe.each(["@beltic/verify/validate", "@beltic/verify"])("from %s", (entry) => {
  test.for(VALIDATORS)("%s bundles in under 12.5 kB gzipped, and runs", async (name, { annotate }) => {
    const contents = `import { ${name} } from "${entry}"; globalThis.validate = ${name};`;
    const { outputFiles } = await build({
      ...FOR_BROWSERS,
      stdin: { contents, resolveDir: project },
      write: false,
    });
    const code = outputFiles.map(({ text }) => text).join("");
    const bytes = gzipSync(code).length;
    await annotate(`${bytes} bytes`);
    expect(bytes).toBeLessThan(12_500);

    const options = { contextCodeGeneration: { strings: false } };
    expect(runInNewContext(`${code}; validate({}).errors[0].code`, {}, options)).toBe("required");
  });
});

describe("with code generation from strings forbidden", () => {
  const results = ["tokens", "presentations"]
    .flatMap((file) => readJson(project, `node_modules/@beltic/schemas/vectors/${file}.json`))
    .map(({ name, expected }) => ({ name, valid: expected.valid, code: expected.code }));
  const resultsOf = async (file: string) =>
    JSON.parse(await run(project, process.execPath, "--disallow-code-generation-from-strings", file));

  test("the verifier for Node meets every test vector", async () => {
    expect(await resultsOf("vectors.js")).toEqual({ mayEvaluate: false, results });
  });

  test("the verifier for browsers meets every test vector", async () => {
    const outfile = join(project, "vectors.browser.js");
    await build({ ...FOR_BROWSERS, entryPoints: ["vectors.js"], format: "esm", outfile });
    expect(await resultsOf(outfile)).toEqual({ mayEvaluate: false, results });
  });
});
