import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it } from "vitest";
import { generate, resolveProject } from "../../src/index.js";
import { CLUB, makeFolder } from "./folder.js";

const CONFIG = 'package: { name: "@acme/club" }\n';
const TSC = fileURLToPath(new URL("../../../node_modules/typescript/bin/tsc", import.meta.url));

function makeProject(files = {}) {
  const folder = makeFolder({ "beltic.config.yaml": CONFIG, "spec/club/v1.yaml": CLUB, ...files });
  return {
    ...folder,
    run: async (options = {}) => generate(await resolveProject({ cwd: folder.cwd }), options),
    readJson: (path) => JSON.parse(folder.read(path)),
    node: (...args) =>
      execFileSync(process.execPath, args, { cwd: join(folder.cwd, "package"), encoding: "utf8" }),
  };
}

it("loads by its name with import and with require, wherever the other outputs go", async () => {
  const outputs = 'outputs: { schemas: { fileNames: name }, types: { package: "@acme/types" } }';
  const { run, node, write } = makeProject({ "beltic.config.yaml": CONFIG + outputs });
  await run();
  write(
    "package/use.cjs",
    `import("@acme/club").then((esm) => {
      for (const { validateClub } of [esm, require("@acme/club")]) console.log(validateClub({}).errors[0].code);
      console.log(require("@acme/club/club-v1.schema.json").title, require("@acme/club/forms").forms.length);
    });`,
  );
  expect(node("--no-experimental-require-module", "use.cjs")).toBe("required\nrequired\nClub 1\n");
});

it("has sound declarations, also when the spec and the validators want the same name", async () => {
  const { run, node, write } = makeProject({
    "spec/types.yaml": "types: { Level: { type: enum, values: [low, high] } }",
    "spec/finding/v1.yaml": `${CLUB.replace("Club", "Finding")}  level: { type: Level, sensitivity: public }`,
    "spec/club/v1.yaml": `${CLUB.replace("Club", "LevelValues")}  level: { type: Level, sensitivity: public }`,
  });
  await run();
  write(
    "package/use.ts",
    `import { type Finding, levelValues, validateFinding } from "@acme/club";
    const own: Finding | undefined = validateFinding({ name: "A" }).value;
    // @ts-expect-error: a name is text.
    const wrong: number | undefined = own?.name;
    console.log(wrong, levelValues.id);`,
  );
  node(TSC, "--strict", "--module", "nodenext", "--lib", "es2022,dom", "--types", "", "use.ts");
  expect(node("use.js")).toBe("A club-v1\n");
});

it("keeps the version, the owner's keys and the owner's README, and is not stale for their layout", async () => {
  const { run, write, read, readJson } = makeProject();
  await run();
  const edited = { ...readJson("package/package.json"), version: "2.3.0", license: "MIT" };
  write("package/package.json", `\uFEFF${JSON.stringify(edited, null, "\t").replaceAll("\n", "\r\n")}`);
  write("package/README.md", "Ours.");
  expect(await run({ check: true })).toMatchObject({ written: [], removed: [] });

  write("spec/team/v1.yaml", CLUB.replace("Club", "Team"));
  await run({ force: true });
  expect(readJson("package/package.json")).toMatchObject({
    version: "2.3.0",
    license: "MIT",
    exports: { "./team-v1.schema.json": "./team-v1.schema.json" },
  });
  expect(read("package/README.md")).toBe("Ours.");
});

it("follows a new name, and drops the files and exports of a credential that is gone", async () => {
  const { cwd, run, write, readJson, snapshot } = makeProject({
    "spec/team/v1.yaml": CLUB.replace("Club", "Team"),
  });
  await run();
  expect(existsSync(join(cwd, "package/cjs/validators/team-v1/validate.js"))).toBe(true);
  rmSync(join(cwd, "spec/team"), { recursive: true });
  write("beltic.config.yaml", "package: { name: club }");
  await run();
  expect(readJson("package/package.json").name).toBe("club");
  expect(JSON.stringify(snapshot())).not.toContain("team-v1");
});

it.each([
  ["package/package.json", '{ "name": "other" }', "package.json is in the way"],
  ["package/package.json", '{ "version": "2.0.0", ', "package.json: it is not valid JSON"],
  ["package/package.json", "[]", "package.json: it must hold a JSON object"],
  ["package/esm/index.js", "mine", "index.js is in the way"],
  ["beltic.config.yaml", "package: { name: Acme Club }", "cannot name an npm package"],
  ["beltic.config.yaml", "package: { dir: out }", 'This needs "name"'],
  ["beltic.config.yaml", "package: { name: club, dir: . }", "a folder of its own"],
  ["beltic.config.yaml", "package: { name: club, dir: generated/types }", "a folder of its own"],
  ["beltic.config.yaml", "baseUrl: acme.example", "must be the URL of a folder"],
  ["beltic.config.yaml", "baseUrl: https://acme.example/#schemas", "must be the URL of a folder"],
])("writes nothing when %s holds %s", async (path, content, complaint) => {
  const { run, snapshot } = makeProject({ [path]: content });
  const before = snapshot();
  await expect(run()).rejects.toThrow(complaint);
  expect(snapshot()).toEqual(before);
});

it("gives each schema an $id under baseUrl, by which other schemas can refer to it", async () => {
  const { run, readJson } = makeProject({
    "beltic.config.yaml": `${CONFIG}baseUrl: https://acme.example/schemas`,
  });
  await run();
  const schemas = ["generated/schemas/club-v1.strict.schema.json", "package/club-v1.schema.json"].map(
    readJson,
  );
  expect(schemas.map(({ $id }) => $id)).toEqual([
    "https://acme.example/schemas/club-v1.strict.schema.json",
    "https://acme.example/schemas/club-v1.schema.json",
  ]);
  const validate = new Ajv2020({ keywords: ["x-beltic"], schemas }).compile({ $ref: schemas[1].$id });
  expect([validate({ name: "A" }), validate({})]).toEqual([true, false]);
});

it("keeps no word of a credential that has been replaced", async () => {
  const { run, read, write, cwd } = makeProject({ "beltic.config.yaml": "package: { name: passes }" });
  await run();
  rmSync(join(cwd, "spec/club"), { recursive: true });
  write("spec/pet/v1.yaml", CLUB.replace("Club", "Pet"));
  await run();
  expect(read("package/package.json")).not.toMatch(/club/i);
});
