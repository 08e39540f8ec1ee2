import { describe, expect, test } from "vitest";
import { beltic, developer, folder, input, TICKET_SPEC } from "./beltic.js";

const disclose = (flags: string, text: string) =>
  beltic(folder({ "spec/ticket/v1.yaml": TICKET_SPEC }), `disclose - --spec spec ${flags}`, input(text));

describe("beltic disclose", () => {
  test("prints what the profile may see", async () => {
    expect(await disclose("--profile merchant", "seat: 4\nholder: A")).toEqual({
      exitCode: 0,
      stdout: '{\n  "seat": 4\n}\n',
      stderr: "",
    });
    expect((await disclose("--profile regulator --json", "seat: 4\nholder: A")).stdout).toBe(
      '{"seat":4,"holder":"A"}\n',
    );
  });

  test("knows the Beltic credentials without a spec", async () => {
    const { stdout } = await beltic(
      folder(),
      "disclose - --profile merchant",
      input(JSON.stringify(developer)),
    );
    expect(JSON.parse(stdout)).toMatchObject({ legalName: developer.legalName, hasBusinessPhone: true });
    expect(stdout).not.toContain(developer.businessPhone);
  });

  test("keeps warnings out of the view", async () => {
    const { exitCode, stdout, stderr } = await disclose("--profile merchant", "seat: 100\nholder: A");
    expect([exitCode, JSON.parse(stdout)]).toEqual([0, { seat: 100 }]);
    expect(stderr).toContain("[back-rows-name-a-gate]");
  });

  test.each([
    ["an invalid credential", "holder: A\nseat: front", /^<stdin>:2:1: error: .+\[type\]/],
    ["a malformed file", '{"seat": 4,}', /^<stdin>:1:12: error: .+\[syntax\]/],
  ])("refuses %s with its findings, and prints no view", async (_, text, findings) => {
    expect(await disclose("--profile merchant", text)).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringMatching(findings),
    });
  });

  test.each([
    ["--profile constructor", "seat: 4\nholder: A", "Use one of: merchant, elevated, regulator."],
    ["", "seat: 4\nholder: A", "--profile"],
    ["--profile merchant", "- { seat: 4, holder: A }\n- { seat: 5, holder: B }", "a second starts at line 2"],
  ])("takes %j on %j for a wrong call", async (flags, text, hint) => {
    expect(await disclose(flags, text)).toEqual({
      exitCode: 2,
      stdout: "",
      stderr: expect.stringContaining(hint),
    });
  });
});
