import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import { generate, ProjectError, resolveProject } from "../../src/index.js";

const SPEC = `name: Club
version: 1.0.0
description: Café members.
fields:
  name: { type: string, maxLength: 20, required: true, sensitivity: public }
`;
const root = mkdtempSync(join(tmpdir(), "beltic-generate-"));
afterAll(() => rmSync(root, { recursive: true }));

function folderWith(files) {
  const cwd = mkdtempSync(join(root, "project-"));
  const write = (path, content) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  };
  for (const [path, content] of Object.entries(files)) write(path, content);
  const output = (folder = "generated") =>
    Object.fromEntries(
      readdirSync(join(cwd, folder), { recursive: true })
        .filter((path) => statSync(join(cwd, folder, path)).isFile())
        .map((path) => [path, readFileSync(join(cwd, folder, path), "utf8")]),
    );
  return { cwd, write, output, run: async (options) => generate(await resolveProject({ cwd }), options) };
}

async function generated(files = { "spec/club/v1.yaml": SPEC }) {
  const folder = folderWith(files);
  expect((await folder.run()).diagnostics).toEqual([]);
  return folder;
}

it("changes every output together for one edit, and rewrites nothing else", async () => {
  const { write, run, cwd } = await generated();
  write("spec/club/v1.yaml", `${SPEC}  city: { type: string, sensitivity: public }\n`);
  const { written, unchanged } = await run();
  expect(written.map((path) => path.slice(join(cwd, "generated/").length))).toEqual(
    expect.arrayContaining([
      "schemas/club-v1.schema.json",
      "schemas/club-v1.strict.schema.json",
      "schemas/club-v1.disclosure.json",
      "types/club-v1.ts",
      "validators/club-v1/validate.ts",
      "docs/club-v1.md",
    ]),
  );
  expect(unchanged).toContain(join(cwd, "generated/validators/runtime/run.ts"));
  expect((await run()).written).toEqual([]);
});

it.each([
  ["a byte-order mark", "v1.yaml", `\uFEFF${SPEC}`],
  ["CRLF", "v1.yaml", SPEC.replaceAll("\n", "\r\n")],
  ["UTF-16", "v1.yaml", Buffer.from(`\uFEFF${SPEC}`, "utf16le")],
  ["big-endian UTF-16 with no mark", "v1.yaml", Buffer.from(SPEC, "utf16le").swap16()],
  ["the .yml ending", "v1.yml", SPEC],
])("gives the same bytes for a spec with %s", async (_, name, content) => {
  expect((await generated({ [`spec/club/${name}`]: content })).output()).toEqual(
    (await generated()).output(),
  );
});

it("leaves the earlier output untouched when the spec breaks, and when only checking", async () => {
  const { write, run, output } = await generated();
  const before = output();
  write("spec/club/v1.yaml", SPEC.replace("string", "strnig"));
  expect((await run()).diagnostics).toHaveLength(1);
  write("spec/club/v1.yaml", SPEC.replace("20", "30"));
  expect((await run({ check: true })).written).not.toEqual([]);
  expect(output()).toEqual(before);
});

it("removes output whose source is gone, and no file of anyone else's", async () => {
  const { cwd, write, run, output } = await generated({
    "spec/club/v1.yaml": SPEC,
    "spec/gym/v1.yaml": SPEC.replace("Club", "Gym"),
  });
  write("generated/docs/notes.md", "Mine.");
  cpSync(join(cwd, "generated/docs/gym-v1.md"), join(cwd, "generated/docs/kept.md"));
  rmSync(join(cwd, "spec/gym"), { recursive: true });
  await run();
  const { "docs/notes.md": notes, "docs/kept.md": kept, ...rest } = output();
  expect([notes, kept]).toEqual(["Mine.", expect.stringContaining("Gym")]);
  expect(rest).toEqual((await generated()).output());
  expect(existsSync(join(cwd, "generated/validators/gym-v1"))).toBe(false);
});

it("repairs broken output, but refuses to overwrite a file that was never ours", async () => {
  const ours = await generated();
  const before = ours.output();
  ours.write("generated/types/index.ts", "<<<<<<< broken");
  await ours.run();
  expect(ours.output()).toEqual(before);

  ours.write("generated/docs/gym-v1.md", "Mine.");
  ours.write("spec/gym/v1.yaml", SPEC.replace("Club", "Gym"));
  await expect(ours.run()).rejects.toThrow("gym-v1.md is in the way");

  const theirs = folderWith({
    "spec/club/v1.yaml": SPEC,
    "generated/types/index.ts": "export const mine = 1;",
  });
  await expect(theirs.run()).rejects.toThrow(ProjectError);
  expect(theirs.output()).toEqual({ "types/index.ts": "export const mine = 1;" });
  await theirs.run({ force: true });
  expect(theirs.output()).toEqual(before);
});

describe("a config file", () => {
  it("sends each output to its folder, for its own spec alone", async () => {
    const config = "spec: yaml\noutputs:\n  types: { dir: lib/model }\n  validators: { dir: lib/checks }";
    const { cwd, output } = await generated({ "beltic.config.yaml": config, "yaml/club/v1.yaml": SPEC });
    expect(output("lib")["checks/club-v1/validate.ts"]).toContain('from "../../model/index.js"');
    expect((await resolveProject({ cwd, spec: "other" })).outputs.types).toBe(join(cwd, "generated/types"));
  });

  it("is refused at the place of a misspelt key", async () => {
    await expect(folderWith({ "beltic.config.yaml": "ouputs: {}" }).run()).rejects.toThrow(
      /config.yaml:1:1.*"outputs"/,
    );
  });
});

it("names a spec folder that is missing", async () => {
  await expect(folderWith({}).run()).rejects.toThrow(/spec folder .*spec: no such file/);
});

it("writes code that compiles and runs alone, whatever the names and the text", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the placeholder must stay text
  const text = "*/ `a` ${x} \"b\" 'c'\n@d \\ \u2028";
  const quoted = JSON.stringify(text);
  const { cwd, write } = await generated({
    "spec/class/v1.yaml": `name: Class
version: 1.0.0
description: ${quoted}
fields:
  default: { type: enum, values: [${quoted}, b], description: ${quoted}, sensitivity: public }
  constructor: { type: Run, sensitivity: restricted, disclose: { merchant: { as: x-has, exists: true } } }
  x-y: { type: string, pattern: "^/\`'\\"\\n", sensitivity: public }
  checkRun: { type: list, items: { type: any }, sensitivity: public }
  value: { type: date, sensitivity: public }
rules:
  - { id: 1st, severity: error, when: { default: b }, then: { default: ${quoted} }, message: ${quoted}, description: ${quoted} }
types:
  Run: { type: object, fields: { key: { type: any } } }
  Unused: { type: object }`,
  });
  cpSync(fileURLToPath(new URL("../fixtures", import.meta.url)), join(cwd, "second"), { recursive: true });
  const second = await generate(
    await resolveProject({
      cwd,
      spec: `second/${readdirSync(join(cwd, "second"))[0]}`,
      out: "generated/second",
    }),
  );
  expect(second.diagnostics).toEqual([]);
  const base = fileURLToPath(new URL("../../../tsconfig.base.json", import.meta.url));
  write("package.json", '{ "type": "module" }');
  write(
    "tsconfig.json",
    JSON.stringify({ extends: base, compilerOptions: { outDir: "js" }, include: ["generated"] }),
  );
  const tsc = join(dirname(base), "node_modules/typescript/bin/tsc");
  expect(spawnSync(process.execPath, [tsc, "-p", cwd], { encoding: "utf8" })).toMatchObject({
    stdout: "",
    status: 0,
  });

  const { validateClass } = await import(pathToFileURL(join(cwd, "js/generated/validators/index.js")).href);
  expect(validateClass({ default: text, "x-y": "/`'\"\n" }).valid).toBe(true);
  expect(validateClass({ default: "b" }).errors).toEqual([
    { code: "1st", path: "/default", message: text.trim() },
  ]);
});
