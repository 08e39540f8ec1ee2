import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runPlan } from "@beltic/generators/internal/run";
import { expect, onTestFinished, test } from "vitest";
import { buildSite, serveSite } from "../dist/index.js";
import { gatherData } from "../dist/playground/data.js";
import { readExamples } from "../dist/playground/examples.js";
import { publish, readEarlierSite } from "../dist/publish.js";

const SPEC = `name: Locker
version: 1.0.0
fields:
  size: { type: integer, required: true, sensitivity: public }
`;

function createFolder(files) {
  const folder = mkdtempSync(join(tmpdir(), "beltic-site-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return (path = "") => join(folder, path);
}

test("a spec with a fault gives its diagnostics, and no site or server", async () => {
  const at = createFolder({ "spec/locker/v1.yaml": SPEC.replace("integer", "intger") });
  const diagnostics = [expect.objectContaining({ file: at("spec/locker/v1.yaml"), line: 4 })];
  expect(await buildSite({ spec: at("spec"), out: at("site") })).toEqual({ diagnostics, skipped: [] });
  expect(await serveSite({ spec: at("spec") })).toEqual({ diagnostics, skipped: [] });
  expect(existsSync(at("site"))).toBe(false);
});

test.each(["", "spec", "spec/locker/v1.yaml"])(
  "a build into %j is refused, and the spec stays",
  async (out) => {
    const at = createFolder({ "spec/locker/v1.yaml": SPEC });
    await expect(buildSite({ spec: at("spec"), out: at(out) })).rejects.toMatchObject({
      code: "unusable-project",
      message: expect.stringContaining(at(out)),
    });
    expect(readFileSync(at("spec/locker/v1.yaml"), "utf8")).toBe(SPEC);
  },
);

test("an example that cannot be parsed is reported at its place", async () => {
  const at = createFolder({ "spec/locker/v1.yaml": SPEC, "examples/a.json": '{\n  "size": 1,\n}' });
  await expect(buildSite({ spec: at("spec"), examples: at("examples"), out: at("site") })).rejects.toThrow(
    `${at("examples/a.json")}:3:1: `,
  );
});

test("a build replaces the files of the one before, and leaves those that were added", async () => {
  const at = createFolder({ "first/old.html": "", "second/new.html": "", "site/.git/HEAD": "" });
  await publish(at("first"), at("site"), await readEarlierSite(at("site")));
  writeFileSync(at("site/CNAME"), "");
  await publish(at("second"), at("site"), await readEarlierSite(at("site")));
  expect(readdirSync(at("site")).sort()).toEqual([".beltic-site", ".git", "CNAME", "new.html"]);
});

test("the playground gets the credentials among the examples however they are saved, and nothing else", async () => {
  const at = createFolder({
    "spec/locker/v1.yaml": SPEC,
    "examples/a.yaml": Buffer.from("\ufeffsize: 1\r\n", "utf16le"),
    "examples/b.json": '\ufeff{ "size": 2 }',
    "examples/broken.json": "{",
    "examples/key.json": '{ "kty": "EC", "d": "secret", "size": 256 }',
    "examples/.hidden/c.json": '{ "size": 3 }',
  });
  const { own } = await gatherData("Lockers", at(), { spec: at("spec"), examples: at("examples") });
  expect(own.examples).toEqual([
    { name: "a.yaml", text: "size: 1\n", type: "locker-v1" },
    { name: "b.json", text: '{ "size": 2 }', type: "locker-v1" },
  ]);
  const { skipped } = await readExamples(at("examples"), runPlan(own.plan).definitions);
  expect(skipped).toEqual([at("examples/broken.json"), at("examples/key.json")]);
});

test("a spec without examples gets a sample, and tokens if it is signed", async () => {
  const at = createFolder({ "spec/locker/v1.yaml": SPEC });
  const { own, small } = await gatherData("Lockers", at(), { spec: at("spec"), examples: at("missing") });
  expect(own.examples.map(({ text }) => JSON.parse(text))).toEqual([{ size: expect.any(Number) }]);
  expect(own.tokens).toEqual([]);
  expect(small.tokens.map(({ label }) => label)).toEqual(["Good", "Tampered", "Presentation"]);
});
