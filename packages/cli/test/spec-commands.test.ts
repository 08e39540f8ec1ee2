import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { beltic, folder, TICKET_SPEC } from "./beltic.js";

const SPEC_FILE = "spec/ticket/v1.yaml";
const SCHEMA = "out/schemas/ticket-v1.schema.json";
const BROKEN = TICKET_SPEC.replace("sensitivity: restricted", "sensitivity: restrictd");

describe("beltic lint", () => {
  test("passes a sound spec in the default folder", async () => {
    expect(await beltic(folder({ [SPEC_FILE]: TICKET_SPEC }), "lint")).toEqual({
      exitCode: 0,
      stdout: "The spec has 0 errors and 0 warnings.\n",
      stderr: "",
    });
  });

  test("prints a fault with its place and a code frame, as its result", async () => {
    const { exitCode, stdout, stderr } = await beltic(folder({ [SPEC_FILE]: BROKEN }), "lint --spec spec");
    expect(stdout).toMatch(/^spec\/ticket\/v1\.yaml:6:56.*> 6 \|.*The spec has 1 error and 0 warnings/s);
    expect([exitCode, stderr]).toEqual([1, ""]);
  });

  test("--json gives the faults as data", async () => {
    const { stdout } = await beltic(folder({ [SPEC_FILE]: BROKEN }), "lint --json");
    expect(JSON.parse(stdout)).toMatchObject({
      valid: false,
      errors: [{ file: SPEC_FILE, line: 6, column: 56 }],
      warnings: [],
    });
  });

  test("fails on a rule that cannot fail, and passes one that is only redundant", async () => {
    const lint = async (rules) => {
      const { exitCode, stdout } = await beltic(
        folder({ [SPEC_FILE]: TICKET_SPEC + rules }),
        "lint --format json",
      );
      const { errors, warnings } = JSON.parse(stdout);
      return [exitCode, errors.map(({ code }) => code), warnings.map(({ code }) => code)];
    };
    const rule = (id, then) => `  - { id: ${id}, severity: error, then: { ${then} } }\n`;
    expect(await lint(rule("a", "seat: { present: true }"))).toEqual([1, ["rule-never-fails"], []]);
    expect(await lint(rule("a", "seat: { atLeast: 5 }") + rule("b", "seat: { atLeast: 1 }"))).toEqual([
      0,
      [],
      ["redundant-rule"],
    ]);
  });

  test("--format github names files from the top of the repository, and escapes names and messages", async () => {
    const root = folder({ ".git": "", "app/a,b:%\n/ticket/v1.yaml": `${TICKET_SPEC}"%0A::x": 1\n` });
    const { exitCode, stdout } = await beltic(join(root, "app"), [
      "lint",
      "--format",
      "github",
      "--spec",
      "a,b:%\n",
    ]);
    expect([exitCode, ...stdout.split("\n")]).toEqual([
      1,
      expect.stringMatching(
        /^::error file=app\/a%2Cb%3A%25%0A\/ticket\/v1.yaml,line=12,col=1,title=unknown-key::"%250A::x" is not/,
      ),
      "The spec has 1 error and 0 warnings.",
      "",
    ]);
  });

  test("exits with 2 when the folder is not there", async () => {
    expect(await beltic(folder(), "lint --spec gone")).toEqual({
      exitCode: 2,
      stdout: "",
      stderr: expect.stringMatching(/^error: .*gone/),
    });
  });
});

describe("beltic generate", () => {
  test("writes the outputs, which --check then holds to the spec without touching them", async () => {
    const cwd = folder({ [SPEC_FILE]: TICKET_SPEC });
    const generate = (flags = "") => beltic(cwd, `generate --spec spec --out out ${flags}`);
    expect(await generate()).toEqual({
      exitCode: 0,
      stdout: expect.stringContaining(`wrote ${SCHEMA}\n`),
      stderr: "",
    });
    expect(await generate("--check")).toMatchObject({
      exitCode: 0,
      stdout: expect.stringMatching(/^0 files out of date/),
    });

    const before = readFileSync(join(cwd, SCHEMA), "utf8");
    writeFileSync(join(cwd, SPEC_FILE), TICKET_SPEC.replace("integer", "number"));
    const { exitCode, stdout } = await generate("--check --json");
    expect([exitCode, JSON.parse(stdout).written]).toEqual([1, expect.arrayContaining([SCHEMA])]);
    expect(readFileSync(join(cwd, SCHEMA), "utf8")).toBe(before);
  });

  test("reports a broken spec on standard error, and writes nothing", async () => {
    const cwd = folder({ [SPEC_FILE]: BROKEN });
    expect(await beltic(cwd, "generate --out out")).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringContaining(`${SPEC_FILE}:6:56`),
    });
    expect(existsSync(join(cwd, "out"))).toBe(false);
  });

  test("overwrites a file that it did not write only with --force", async () => {
    const cwd = folder({ [SPEC_FILE]: TICKET_SPEC, [SCHEMA]: "mine" });
    expect((await beltic(cwd, "generate --out out")).exitCode).toBe(2);
    expect(readFileSync(join(cwd, SCHEMA), "utf8")).toBe("mine");
    expect((await beltic(cwd, "generate --out out --force")).exitCode).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, SCHEMA), "utf8")).required).toEqual(["seat", "holder"]);
  });
});

test("generate warns when --out names the folders of a config that it then ignores", async () => {
  const cwd = folder({
    "spec/ticket/v1.yaml": TICKET_SPEC,
    "beltic.config.yaml": "baseUrl: https://a.example/\n",
  });
  const generateInto = (out) => beltic(cwd, ["generate", "--spec", "spec", "--out", out]);
  expect((await generateInto("generated")).stderr).toContain("warning: --out names the folders");
  expect((await generateInto("elsewhere")).stderr).toBe("");
});
