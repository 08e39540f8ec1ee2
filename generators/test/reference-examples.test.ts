import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { validate } from "@beltic/core/runtime";
import { buildSync } from "esbuild";
import { describe, expect, it, onTestFinished } from "vitest";
import { CASE_CLOCK } from "../src/analyse/conformance.js";
import { emitDocs } from "../src/emit/docs/index.js";
import { json } from "../src/emit/docs/markdown.js";
import { compileCheck } from "../src/plan/index.js";
import { generate } from "../src/project/generate.js";
import { resolveProject } from "../src/project/project.js";
import { contextFor, planFrom, specFrom } from "./compile.js";
import { filesOf, markdown, pagesOf, propertiesOf, rowsOf, sectionOf } from "./reading.js";

const HEAD = "name: Sample\nversion: 1.0.0\n";
const pageOf = (yaml: string) => pagesOf(specFrom(HEAD + yaml))[1].content;
const examplesOf = (page: string, path: string) =>
  markdown
    .parse(sectionOf(page, `field-${path}`), {})
    .flatMap(({ type, content }) => (type === "fence" ? Object.values(JSON.parse(`{${content}}`)) : []));

describe("the code that a page opens with", () => {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const makeFolder = () => {
    const folder = mkdtempSync(join(tmpdir(), "beltic-opening-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    return folder;
  };

  /** Saves each page's files as it says, and runs its TypeScript. */
  function runPages(pages: string, folder: string) {
    const names = readdirSync(pages).filter((name) => name !== "index.md");
    expect(names).not.toEqual([]);
    for (const name of names) {
      for (const [file, content] of filesOf(readFileSync(join(pages, name), "utf8")))
        writeFileSync(join(folder, file), content);
      const [entryPoints, outfile] = [[join(folder, "validate.ts")], join(folder, "validate.cjs")];
      const nodePaths = [join(root, "test/node_modules")];
      buildSync({ entryPoints, outfile, nodePaths, bundle: true, platform: "node", logLevel: "error" });
      expect(execFileSync(process.execPath, [outfile], { cwd: folder, encoding: "utf8" }), name).toBe(
        "valid\n",
      );
    }
  }

  it("accepts the sample of each of our credentials, with the published package", () => {
    const pages = join(root, "docs/reference");
    expect(readFileSync(join(pages, "developer-v1.md"), "utf8")).toContain('from "@beltic/verify/validate"');
    runPages(pages, makeFolder());
  }, 60_000);

  it.each([
    ["harbour", "spec: spec"],
    ["yard", "outputs: { validators: { dir: src/checks } }"],
  ])(
    "accepts the samples of %s in a project with %s",
    async (fixture, config) => {
      const folder = makeFolder();
      cpSync(join(root, "generators/test/fixtures", fixture), join(folder, "spec"), { recursive: true });
      writeFileSync(join(folder, "beltic.config.yaml"), config);
      await generate(await resolveProject({ cwd: folder }));
      runPages(join(folder, "generated/docs"), folder);
    },
    60_000,
  );

  it("imports the project's packages, and sets no clock where no rule reads one", () => {
    const plan = planFrom(`${HEAD}fields: { a: { type: string, sensitivity: public } }`);
    const open = (names: object) => emitDocs(plan, { ...contextFor(), ...names })[1].content;
    const files = filesOf(open({ validatorsModule: "@acme/passes", pythonPackage: "acme_passes" }));
    expect(files.get("validate.ts")).toContain('import { validateSample } from "@acme/passes";');
    expect(files.get("validate.py")).toContain("from acme_passes import validate_sample");
    expect([...files.values()].join()).not.toContain("now");
    expect(open({})).toContain("once `beltic generate --python credentials` has written the package");
  });
});

describe("examples", () => {
  const FIELDS = `
  name: { type: string, examples: [Ada, Grace], required: true, sensitivity: public }
  tier: { type: enum, values: [gold, plain], required: true, sensitivity: public }
  email: { type: email, sensitivity: public }
  code: { type: string, pattern: "^[A-Z]{2}-[0-9]{4}$", sensitivity: public }
  seats: { type: integer, minimum: 10, maximum: 20, multipleOf: 7, sensitivity: public }
  old: { type: string, deprecated: true, sensitivity: public }
  home: { type: Place, sensitivity: public }
  either: { type: union, anyOf: [{ type: boolean }, { type: list, items: { type: Place } }], sensitivity: public }
  tree: { type: Tree, sensitivity: public }
types:
  Place: { type: object, fields: { city: { type: string } }, examples: [{ city: Oslo }] }
  Tree: { type: object, fields: { id: { type: uuid, required: true }, kids: { type: list, items: { type: Tree } } } }
rules: [{ id: r, severity: warning, when: { tier: gold }, then: { email: { present: false } } }]`;
  const page = pageOf(`fields:${FIELDS}`);

  it.each([
    ["name", "Ada"],
    ["tier", "gold"],
    ["email", "name@example.com"],
    ["code", expect.stringMatching(/^[A-Z]{2}-[0-9]{4}$/)],
    ["seats", 14],
    ["home.city", "Oslo"],
    ["either", true],
    ["either.city", "Oslo"],
    ["tree", { id: expect.stringMatching(/^[\da-f-]{36}$/), kids: [] }],
  ])("give %s a value", (path, value) => {
    expect(examplesOf(page, path)).toEqual([value]);
  });

  it("end where types contain themselves or each other", () => {
    const looped = pageOf(`fields:
  nest: { type: Nest, sensitivity: public }
  owner: { type: Owner, sensitivity: public }
  pet: { type: Pet, required: true, sensitivity: public }
types:
  Nest: { type: list, items: { type: Nest } }
  Owner: { type: object, fields: { pet: { type: Pet } } }
  Pet: { type: object, fields: { owner: { type: Owner, required: true } } }`);
    const sample = JSON.parse(filesOf(looped).get("credential.json"));
    expect(sample).toEqual({ nest: [], owner: {}, pet: { owner: {} } });
  });

  it("make up no status entry for the sample, since no verifier could follow it", () => {
    const page = pageOf(`fields:
  a: { type: boolean, sensitivity: public }
  status: { type: list, items: { type: any }, role: status-entries, sensitivity: public }`);
    expect(JSON.parse(filesOf(page).get("credential.json"))).toEqual({ a: true });
  });

  it("list the spec's others too", () => {
    expect(propertiesOf(page, "field-name")["Other examples"]).toBe('"Grace"');
  });

  it("make a sample that keeps the rules, warnings too, and has nothing deprecated", () => {
    const sample = JSON.parse(filesOf(page).get("credential.json"));
    expect(Object.keys(sample)).toEqual(["name", "tier", "code", "seats", "home", "either", "tree"]);
    const [credential] = planFrom(`${HEAD}fields:${FIELDS}`).credentials;
    expect(validate(compileCheck(credential), sample, { now: CASE_CLOCK, strict: true }).errors).toEqual([]);
  });

  it("are the same on every run, and when another field is added", () => {
    expect(pageOf(`fields:${FIELDS}`)).toBe(page);
    const longer = pageOf(`fields:\n  id2: { type: uuid, sensitivity: public }${FIELDS}`);
    for (const path of ["code", "tree"]) expect(examplesOf(longer, path)).toEqual(examplesOf(page, path));
  });

  it("give way to a sentence where no credential is valid", () => {
    const impossible = pageOf(`fields: { a: { type: string, required: true, sensitivity: public } }
rules: [{ id: r, severity: error, then: { a: { present: false } } }]`);
    expect([...filesOf(impossible).keys()]).toEqual(["validate.ts", "validate.py"]);
    expect(impossible).toContain("No short, valid sample could be made up.");
  });

  it.each([
    ["```\n# a"],
    ["<!--@include: ./index.md-->", "// [!code focus]"],
    ["a\u202eb\u0085", "[\n  1,\n  2\n]"],
  ])("keep the text %j as it is, and in its block", (...value) => {
    const [block, ...more] = markdown.parse(`\`\`\`json\n${json({ value })}\n\`\`\``, {});
    expect([JSON.parse(block.content), more]).toEqual([{ value }, []]);
    expect(block.content).not.toMatch(/<!--|\[!code|[\u202e\u0085]/);
  });
});

it.each([
  [
    "production",
    "Production needs beltic_verified or higher.\nOutside production, a self-attested value only gets a warning.",
    "outside production",
  ],
  ["error", "Must be beltic_verified or higher.", "never"],
  [
    "warning",
    "Should be beltic_verified or higher.\nA self-attested value gets a warning.",
    "with a warning",
  ],
  [undefined, "Should be beltic_verified or higher.\nValidation does not check this.", "discouraged"],
])(
  "a minimum whose check has the severity %s says what comes of a self-attested value",
  (severity, words, cell) => {
    const page = pageOf(`fields:
  high: { type: string, sensitivity: public, assurance: beltic_verified }
  low: { type: string, sensitivity: public, assurance: self_attested }
  level: { type: AssuranceLevel, sensitivity: public }
  checks: { type: map, items: { type: object, fields: { level: { type: AssuranceLevel, required: true } } }, sensitivity: public }
${severity ? `assurance: { overall: [level], entries: checks, level: level, checks: { belowMinimum: { id: low, severity: ${severity} } } }` : ""}`);
    expect(propertiesOf(page, "field-high").Assurance).toBe(words);
    expect(propertiesOf(page, "field-low").Assurance).toBe("May be self-attested.");
    expect(rowsOf(page)).toContainEqual(["high", "beltic_verified", cell, ""]);
  },
);

it("a field names the profiles that can learn something of it", () => {
  const page = pageOf(`fields:
  home: { type: object, fields: { city: { type: string }, street: { type: string } }, sensitivity: restricted, disclose: { merchant: { keep: [city] } } }
  note: { type: string, sensitivity: internal }`);
  expect(page.match(/(?<=<!-- sensitivity: ).*(?= -->)/g)).toEqual([
    "restricted; profiles: merchant elevated regulator",
    "restricted; profiles: merchant elevated regulator",
    "restricted; profiles: regulator",
    "internal; profiles: ",
  ]);
  expect(propertiesOf(page, "field-home.street")["Hidden from"]).toBe("merchant, elevated");
});

it("long tables are folded, with no anchor inside, which a link on GitHub could not reach", () => {
  const folds = (count: number) =>
    pageOf(
      `fields:\n${Array.from({ length: count }, (_, at) => `  f${at}: { type: string, sensitivity: public }`).join("\n")}`,
    ).match(/<details>.*?<\/details>/gs) ?? [];
  expect(folds(3)).toEqual([]);
  expect(folds(20).map((fold) => rowsOf(fold).length)).toEqual([21, 21]);
  expect(folds(20).join()).not.toContain("<a id");
});
