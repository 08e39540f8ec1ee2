import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { describe, expect, inject, test } from "vitest";
import { PACKAGES, readJson, root, run, tarballOf, tool } from "./project.js";

/** The files that a tarball may hold. */
const EXPECTED = [
  /^(package\.json|README\.md|CHANGELOG\.md|LICENSE|spec\.schema\.json|bin\/beltic\.js)$/,
  /^dist\/.*(?<!\.test)\.(js|d\.ts)$/,
  /^(generated|vectors)\/([^/]+\.json|README\.md)$/,
  /^((defaults|spec)\/.*\.yaml|templates\/(.*\.hbs|project\/.*\.txt)|python\/[^/]+\.py|src\/runtime\/[^/]+\.ts)$/,
  /^(pages\/.*\.(md|yaml)|theme\/.*\.(ts|vue|css))$/,
];

describe.each(PACKAGES)("@beltic/%s", (name) => {
  const tarball = tarballOf(name);
  const installed = join(inject("packed"), "node_modules/@beltic", name);

  test("passes publint in strict mode", async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    // The `browser` field swaps one file for the playground. `imports` would send the compiler's own tests to dist/.
    const suggested =
      name === "generators" ? [{ code: "USE_EXPORTS_OR_IMPORTS_BROWSER", type: "suggestion" }] : [];
    expect((await publint({ pack, strict: true })).messages).toMatchObject(suggested);
  });

  test("has types that resolve from Node's ES modules, from bundlers and under `module: commonjs`", async () => {
    const report = await tool(
      "attw",
      tarball,
      // Node's `require` loads ES modules.
      "--ignore-rules=cjs-resolves-to-esm",
      // The site's theme is source, for VitePress to compile.
      "--exclude-entrypoints=theme",
      "--no-definitely-typed",
      "--format",
      "json",
    );
    // The command and the schemas export no code.
    const exportsCode = Object.values(readJson(installed, "package.json").exports).some(({ types }) => types);
    expect(JSON.parse(report).analysis.types).toEqual(exportsCode ? { kind: "included" } : false);
  });

  test("is public, and carries the licence, a README and keywords", () => {
    expect(readFileSync(join(installed, "LICENSE"), "utf8")).toBe(
      readFileSync(join(root, "LICENSE"), "utf8"),
    );
    expect(readFileSync(join(installed, "README.md"), "utf8")).toContain(`# @beltic/${name}\n`);
    expect(readJson(installed, "package.json")).toMatchObject({
      license: "Apache-2.0",
      keywords: expect.arrayContaining(["beltic"]),
      publishConfig: { access: "public" },
    });
  });

  test("holds nothing stray", async () => {
    const files = (await run(root, "tar", "-tzf", tarball))
      .trim()
      .replace(/^package\//gm, "")
      .split("\n");
    expect(files).toContain("package.json");
    expect(files.filter((file) => !EXPECTED.some((pattern) => pattern.test(file)))).toEqual([]);
  });
});
