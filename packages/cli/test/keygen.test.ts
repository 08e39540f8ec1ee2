import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { didKeyOf } from "@beltic/issuer";
import { describe, expect, test } from "vitest";
import { beltic, folder } from "./beltic.js";

describe("beltic keygen", () => {
  test.each([
    ["", "did:key:z6Mk"],
    ["--alg ES256", "did:key:zDn"],
  ])("with %j writes a pair, and prints only its did:key", async (flag, prefix) => {
    const cwd = folder();
    const result = await beltic(cwd, `keygen --out key --pub pub ${flag}`);
    const [key = "", pub = ""] = ["key", "pub"].map((name) => readFileSync(join(cwd, name), "utf8"));
    expect(result).toEqual({ exitCode: 0, stdout: `${didKeyOf(key)}\n`, stderr: "" });
    expect(result.stdout.startsWith(prefix)).toBe(true);
    expect(didKeyOf(pub)).toBe(didKeyOf(key));
    expect(pub).not.toContain("PRIVATE");
    expect(statSync(join(cwd, "key")).mode & 0o777).toBe(0o600);
  });

  test("prints JSON", async () => {
    const { stdout } = await beltic(folder(), "keygen --out key --pub pub --json");
    expect(JSON.parse(stdout)).toEqual({
      did: expect.stringMatching(/^did:key:/),
      alg: "EdDSA",
      out: "key",
      pub: "pub",
    });
  });

  test.each([
    ["--out old --pub pub", "Cannot write old: file already exists"],
    ["--out key --pub old", "Cannot write old: file already exists"],
    ["--out link --pub pub", "Cannot write link: file already exists"],
    ["--out missing/key --pub pub", "no such file or directory"],
    ["--out key --pub ./key", "two different files"],
    ["--out - --pub pub", "two different files"],
    ["--out key --pub pub --alg RS256", "ES256, EdDSA"],
  ])("with %s changes nothing", async (flags, cause) => {
    const cwd = folder({ old: "kept" });
    symlinkSync("nowhere", join(cwd, "link"));
    expect(await beltic(cwd, `keygen ${flags}`)).toEqual({
      exitCode: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
    expect(readdirSync(cwd).sort()).toEqual(["link", "old"]);
    expect(readFileSync(join(cwd, "old"), "utf8")).toBe("kept");
  });
});
