import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, it, vi } from "vitest";
import { importSchema } from "../../src/index.js";

const scratch = mkdtempSync(join(tmpdir(), "beltic-references-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Imports the first of these files. */
function importFiles(files: Record<string, unknown>, paths: Record<string, string> = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  const map = Object.fromEntries(Object.entries(paths).map(([url, path]) => [url, join(folder, path)]));
  return importSchema(join(folder, Object.keys(files)[0] ?? ""), { name: "Sample", map });
}

const holding = (a: object, rest: object = {}) => ({ type: "object", properties: { a }, ...rest });
const RIGHT = { enum: ["right", "one"] };
const WRONG = { enum: ["wrong", "one"] };
const ID = "https://schemas.example/v1/root.json";

describe("a reference is followed", () => {
  it.each(
    Object.entries({
      "from file to file, each from its own folder": {
        "odd #1 %41/root.json": holding({ $ref: "../parts/b.json#/$defs/b" }, { $id: ID }),
        "parts/b.json": { $defs: { b: { $ref: "c.json" } } },
        "parts/c.json": RIGHT,
      },
      "within its own file, when another has the same $id": {
        "root.json": holding({ $ref: "b.json" }, { $id: ID, $defs: { x: WRONG } }),
        "b.json": { $id: ID, $ref: "#/$defs/x", $defs: { x: RIGHT } },
      },
      "from the inner $id around it": {
        "root.json": holding(
          { $ref: "urn:example:b" },
          { $defs: { x: WRONG, b: { $id: "urn:example:b", $ref: "#/$defs/x", $defs: { x: RIGHT } } } },
        ),
      },
      "from its file, when the inner $id is a mere label": {
        "root.json": holding({ $id: "/properties/a", $ref: "#/$defs/x%20y" }, { $defs: { "x y": RIGHT } }),
      },
      "to an inner $id that is an absolute path": {
        "root.json": holding({ $ref: "/parts/b" }, { $defs: { b: { $id: "/parts/b", ...RIGHT } } }),
      },
      "to an anchor of draft 7": {
        "root.json": holding({ $ref: "#b" }, { definitions: { b: { $id: "#b", ...RIGHT } } }),
      },
      "to the anchor of its own file, past one under an inner $id and one in a constant": {
        "root.json": holding(
          { $ref: "#b" },
          {
            $defs: {
              x: { $id: "inner", $anchor: "b", ...WRONG },
              y: { const: { $anchor: "b" } },
              default: { $anchor: "b", ...RIGHT },
            },
          },
        ),
      },
      "to and from keys that need escapes": {
        "root.json": holding(
          { $ref: "#/$defs/a~1b%20%2541%23\\c" },
          { $defs: { "a/b %41#\\c": { $ref: "#/$defs/constructor" }, constructor: RIGHT } },
        ),
      },
    }),
  )("%s", async (_, files) => {
    const { yaml, lost } = await importFiles(files);
    expect(lost).toEqual([]);
    expect(yaml).toContain("right");
    expect(yaml).not.toContain("wrong");
  });
});

describe("a map", () => {
  const OTHER = "https://other.example/parts";
  it.each([
    ["a URL to a file", `${OTHER}/b.json`, { [`${OTHER}/b.json`]: "vendor/x y/b.json" }],
    ["a URN to a file", "urn:example:b", { "urn:example:b": "vendor/x y/b.json" }],
    ["the URLs under one to a folder", `${OTHER}/x%20y/b.json`, { [OTHER]: "vendor" }],
    [
      "by the longest URL",
      `${OTHER}/b.json`,
      { [`${OTHER}/`]: ".", [`${OTHER}/b.json`]: "vendor/x y/b.json" },
    ],
    [
      "a relative reference, before the file beside the schema",
      "b.json",
      { "https://schemas.example/v1/": "vendor/x y" },
    ],
  ])("leads %s", async (_, $ref, map) => {
    const files = {
      "root.json": holding({ $ref }, { $id: ID }),
      "b.json": WRONG,
      "vendor/x y/b.json": RIGHT,
    };
    const { yaml, lost } = await importFiles(files, map);
    expect(lost).toEqual([]);
    expect(yaml).toContain("right");
  });

  it.each([`${OTHER}/../b.json`, `${OTHER}-old/b.json`, "urn:parts/../b.json"])(
    "does not cover %s",
    async ($ref) => {
      const files = { "root.json": holding({ $ref }), "b.json": WRONG, "vendor/b.json": WRONG };
      const { lost } = await importFiles(files, { [OTHER]: "vendor", "urn:parts": "vendor" });
      expect(lost).toMatchObject([{ message: expect.stringContaining("--map") }]);
    },
  );
});

describe("a reference is lost, with its reason", () => {
  const outside = join(scratch, "outside.json");
  writeFileSync(outside, JSON.stringify(WRONG));

  it.each([
    ["is not local", "an absolute path", { $ref: outside }],
    ["is not local", "an absolute path after a space", { $ref: ` ${outside}` }],
    ["is not local", "a file URL", { $ref: pathToFileURL(outside).href }],
    [
      "is not local",
      "a path under an inner $id that is a file URL",
      { $id: pathToFileURL(`${scratch}/`).href, $ref: "outside.json" },
    ],
    ["is not local", "a URL elsewhere", { $ref: "https://other.example/b.json" }],
    ["is not local", "a malformed URL", { $ref: "https://[" }],
    ["no such file", "a missing file", { $ref: "missing.json#/$defs/b" }],
    ["is not a file", "a folder", { $ref: ".." }],
    ["broken.json:1:10: Invalid JSON", "a broken file", { $ref: "broken.json" }],
    ["leads nowhere", "a missing key", { $ref: "#/$defs/toString" }],
    ["leads nowhere", "a missing anchor", { $ref: "#b" }],
    ["is recursive", "itself", { $ref: "#/properties/a" }],
  ])("%s: %s", async (reason, _, a) => {
    const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No network."));
    const { yaml, lost } = await importFiles({
      "root.json": holding(a, { $defs: {} }),
      "broken.json": '{ "a": 1 ]',
    });
    expect(lost).toEqual([{ pointer: "/properties/a/$ref", message: expect.stringContaining(reason) }]);
    expect(yaml).not.toContain("wrong");
    expect(fetch).not.toHaveBeenCalled();
    fetch.mockRestore();
  });
});

describe("a schema in JSON", () => {
  const lines = [
    "{",
    '  "type": "object", // of one field',
    '  "properties": {',
    '    "a": { "type": "string" },',
    "  },",
    '  "required": ["a"]',
    "}",
  ];

  it("may have comments and trailing commas", async () => {
    expect((await importFiles({ "root.json": lines.join("\n") })).yaml).toContain("required: true");
  });

  it("has a stray brace reported as a JSON error on its line", async () => {
    await expect(importFiles({ "root.json": lines.with(4, "  }},").join("\n") })).rejects.toMatchObject({
      code: "unusable-project",
      message: expect.stringMatching(/root\.json:5:5: Invalid JSON\. .* end of the schema\.$/),
    });
  });
});
