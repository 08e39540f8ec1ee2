// Follows docs/project.md and docs/setups.md, in order: each test builds on those before it.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { validateWorkflow } from "@action-validator/core";
import { publint } from "publint";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { parse } from "yaml";
import { findBlock } from "./manual.js";
import { compileAndRun, createOwnProject, PACKAGES, readJson, run, tarballOf, tool } from "./project.js";

const GUIDE = "docs/project.md";
const SETUPS = "docs/setups.md";

const start = join(inject("scratch"), "start");
const project = join(inject("scratch"), "passes");
const shop = join(inject("scratch"), "shop");
const tarball = join(project, "acme-passes-0.2.0.tgz");

const COMMONJS_MAIN = `import { validatePass } from "@acme/passes";
import { forms } from "@acme/passes/forms";
import schema from "@acme/passes/pass-v1.schema.json";
import { validateProofOfAge } from "@beltic/verify/validate";

const options = { now: undefined, strict: undefined, production: undefined };
const [own, beltic] = [validatePass({}, options), validateProofOfAge({}, options)];
console.log(own.errors[0]?.code, beltic.errors[0]?.code, forms[0]?.id, schema.$id);`;

const shell = (cwd: string, script: string) => run(cwd, "sh", "-ec", script);

function editSpec(from: string, to: string) {
  const file = join(project, "spec/pass/v1.yaml");
  writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
}

/** Runs the steps of the project's own workflow that follow the install, as for a pull request. */
async function runWorkflow() {
  const { steps } = parse(readFileSync(join(project, ".github/workflows/ci.yml"), "utf8")).jobs.spec;
  for (const step of steps.filter(({ name }) => name))
    await shell(project, `GITHUB_BASE_REF=main\n${step.run}`);
}

beforeAll(async () => {
  mkdirSync(start);
  await run(start, "npm", "install", "--prefix", ".", ...PACKAGES.map((name) => tarballOf(name)));
  const made = await createOwnProject(start);
  await shell(made, findBlock(GUIDE, "git init"));
  // A clone elsewhere has only what was committed, as in CI.
  await run(start, "git", "clone", "--quiet", made, project);
  await run(project, "npm", "ci");
});

describe("a project that `beltic new` wrote", () => {
  test("passes its tests", async () => {
    expect(await run(project, "npm", "test")).toMatch(/pass 3\n/);
  });

  test("has a workflow that meets GitHub's schema", () => {
    expect(validateWorkflow(readFileSync(join(project, ".github/workflows/ci.yml"), "utf8")).errors).toEqual(
      [],
    );
  });

  test("fails in CI until a change is generated, and has its version", async () => {
    editSpec("fields:\n", `fields:\n  ${findBlock(GUIDE, "locker:")}`);
    await expect(runWorkflow()).rejects.toThrow("stale package/pass-v1.schema.json");
    await run(project, "npm", "run", "generate");
    await expect(runWorkflow()).rejects.toThrow("Write version: 1.1.0");
    editSpec("version: 1.0.0", "version: 1.1.0");
    await run(project, "npm", "run", "generate");
    await runWorkflow();
  }, 300_000);

  test("gets its next version from changesets, which generating keeps", async () => {
    await shell(project, "npx beltic diff main --changeset && npm run release:version && npm test");
    expect(readJson(project, "package/package.json").version).toBe("0.2.0");
    expect(readFileSync(join(project, "package/CHANGELOG.md"), "utf8")).toContain("locker");
  });

  test("packs a package that passes publint and Are the Types Wrong, with no exceptions", async () => {
    await run(project, "npm", "pack", "--workspace", "package");
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    expect((await publint({ pack, strict: true })).messages).toEqual([]);
    const { analysis } = JSON.parse(await tool("attw", tarball, "--format", "json"));
    expect(analysis).toMatchObject({ types: { kind: "included" }, problems: [] });
  });

  test("builds its site", async () => {
    await run(project, "npm", "run", "site");
    expect(readFileSync(join(project, "site/reference/pass-v1.html"), "utf8")).toContain("locker");
    expect(existsSync(join(project, "site/playground.html"))).toBe(true);
  }, 600_000);
});

describe("a second project that installs the package", () => {
  beforeAll(async () => {
    mkdirSync(shop);
    writeFileSync(join(shop, "package.json"), '{ "private": true }');
    const libraries = PACKAGES.filter((name) => name !== "cli" && name !== "site").map((name) =>
      tarballOf(name),
    );
    await run(shop, "npm", "install", tarball, ...libraries, "typescript@5.9", "@types/node@20", "hono@4");
  });

  test("validates, signs and verifies with it", async () => {
    const printed = await compileAndRun(shop, "main.mts", findBlock(GUIDE, "signCredential"));
    expect(printed).toBe(findBlock(GUIDE, "email must be present"));
  });

  test("runs the package's README", async () => {
    const readme = readFileSync(join(shop, "node_modules/@acme/passes/README.md"), "utf8");
    writeFileSync(join(shop, "readme.mjs"), /```js\n([\s\S]*?)```/.exec(readme)?.[1] ?? "");
    expect(await run(shop, "node", "readme.mjs")).toContain("false\n/memberName memberName is required.");
  });

  test("loads the verifier with `require`", async () => {
    writeFileSync(join(shop, "check.cjs"), findBlock(SETUPS, "check.cjs"));
    expect(await run(shop, "node", "check.cjs")).toBe("required\n");
  });

  test("compiles every subpath and the generated sources with the manual's CommonJS settings, and runs", async () => {
    const folder = join(shop, "old");
    cpSync(join(project, "generated"), join(folder, "generated"), { recursive: true });
    writeFileSync(join(folder, "main.ts"), COMMONJS_MAIN);
    writeFileSync(join(folder, "tsconfig.json"), findBlock(SETUPS, "tsconfig.json"));
    const subpaths = readdirSync(join(shop, "node_modules/@beltic"))
      .map((name) => readJson(shop, "node_modules/@beltic", name, "package.json"))
      .flatMap(({ name, exports }) => Object.keys(exports).map((subpath) => name + subpath.slice(1)))
      .map((subpath) => subpath.replace("*", "proof-of-age-v1"));
    expect(subpaths).toContain("@beltic/verify/validate");
    writeFileSync(
      join(folder, "subpaths.ts"),
      subpaths.map((subpath, index) => `import * as module${index} from "${subpath}";\n`).join(""),
    );
    await run(folder, "npx", "tsc");
    expect(await run(folder, "node", "main.js")).toBe(
      "required required pass-v1 https://example.com/schemas/pass-v1.schema.json\n",
    );
  });

  test("runs the manual's Jest recipe", async () => {
    await shell(shop, findBlock(SETUPS, "jest@"));
    for (const file of ["jest.config.cjs", "pass.test.js"])
      writeFileSync(join(shop, file), findBlock(SETUPS, file));
    expect(JSON.parse(await run(shop, "npx", "jest", "--json"))).toMatchObject({
      success: true,
      numPassedTests: 1,
    });
  }, 300_000);
});
