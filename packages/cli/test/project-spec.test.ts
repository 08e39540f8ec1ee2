import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { beltic, developer, folder, input, jsonLines } from "./beltic.js";
import { KEYS, key, PASS_SPEC } from "./signing.js";

const files = {
  ...KEYS,
  "beltic.config.yaml": "spec: passes\n",
  "passes/pass/v1.yaml": PASS_SPEC,
  "data/pass.json": JSON.stringify({ issuer: key.did, seat: 4, gate: "A" }),
  "data/developer.json": JSON.stringify(developer),
};
const types = ({ stdout }) => jsonLines(stdout).map(({ type }) => type);

describe("in a project whose config names a spec", () => {
  test("validate knows its credentials besides Beltic's, from any of its folders", async () => {
    expect(types(await beltic(join(folder(files), "data"), "validate . --json"))).toEqual([
      "developer-v1",
      "pass-v1",
    ]);
  });

  test("--spec still names the only spec", async () => {
    const { stderr } = await beltic(folder(files), "validate data --spec passes --type developer-v1");
    expect(stderr).toContain("Use one of: pass-v1.");
  });

  test("sign, present, verify and disclose know them", async () => {
    const cwd = folder(files);
    const signed = await beltic(cwd, "sign --sd-jwt --key key.pem --payload data/pass.json");
    const shown = await beltic(cwd, "present - --field seat", input(signed.stdout));
    const verified = await beltic(
      cwd,
      `verify - --issuer ${key.did} --unknown-status warn --json`,
      input(shown.stdout),
    );
    expect(JSON.parse(verified.stdout)).toMatchObject({ valid: true, credential: { seat: 4 } });
    expect(JSON.parse((await beltic(cwd, "disclose data/pass.json --profile merchant")).stdout).seat).toBe(4);
  });

  test("sample and init take its credential by default, and Beltic's on request", async () => {
    const cwd = folder(files);
    expect(JSON.parse((await beltic(cwd, "sample")).stdout)).toHaveProperty("seat");
    expect(JSON.parse((await beltic(cwd, "sample --type developer-v1")).stdout)).toHaveProperty("legalName");
    expect((await beltic(cwd, "init --out -")).stdout).toContain("(pass-v1)");
    expect((await beltic(cwd, "init --out - --type agent-v1")).stdout).toContain("(agent-v1)");
  });

  test.each([
    ["passes/pass/v1.yaml", "name: ["],
    ["beltic.config.yaml", "spec: ["],
    ["beltic.config.yaml", "spec: gone"],
  ])("a fault in %s gets a note, and Beltic's credentials still work", async (file, text) => {
    const cwd = folder(files);
    writeFileSync(join(cwd, file), text);
    expect(await beltic(cwd, "validate data/developer.json")).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining("beltic lint"),
    });
  });
});

describe("in a folder with a spec and no config", () => {
  const loose = { "spec/pass/v1.yaml": PASS_SPEC };

  test.each(["sample", "init --out -"])(
    "%s says that it takes Beltic's credentials, unless it was told which",
    async (line) => {
      expect(await beltic(folder(loose), line)).toMatchObject({
        exitCode: 0,
        stderr: expect.stringContaining("--spec spec"),
      });
      expect((await beltic(folder(loose), `${line} --spec spec`)).stderr).toBe("");
      expect((await beltic(folder(), line)).stderr).toBe("");
    },
  );

  test("a type from that spec is refused with the flag that it needs", async () => {
    expect((await beltic(folder(loose), "validate - --type pass-v1")).stderr).toContain("with --spec.");
  });
});
