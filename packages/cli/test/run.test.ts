import { afterEach, describe, expect, test, vi } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { beltic, developer, folder, input, TICKET_SPEC } from "./beltic.js";

describe("beltic", () => {
  test("prints help and its version as results", async () => {
    expect(await beltic(".", "--help")).toEqual({
      exitCode: 0,
      stdout: expect.stringContaining("validate"),
      stderr: "",
    });
    expect((await beltic(".", "--version")).stdout).toBe(`${manifest.version}\n`);
  });

  test.each([
    ["", "Usage: beltic"],
    ["valdate", "Did you mean validate?"],
    ["validate", "missing required argument"],
    ["lint --stict\u001b", "unknown option '--stict\\u001b'"],
    ["issuer list --stor=postgres://me:p@ss@db/beltic", "'--stor=postgres://me:<hidden>@db/beltic'"],
    ["lint spec other", "too many arguments"],
    ["lint spec --spec other", "Give the spec folder once"],
    ["generate tickets", "write --spec tickets"],
    ["sample tickets", "write --spec tickets"],
    ["validate - --now 2030-02-30", "2030-01-31"],
    ["validate - --now 2030-01-31T09:30:00", "2030-01-31T09:30:00Z"],
    ["validate - --now 1/2/2030", "2030-01-31"],
  ])("takes %j for a wrong call", async (line, hint) => {
    expect(await beltic(".", line)).toEqual({
      exitCode: 2,
      stdout: "",
      stderr: expect.stringContaining(hint),
    });
  });

  test("shows no stack trace for an error that it did not expect", async () => {
    const now = () => {
      throw new TypeError("The clock is broken.");
    };
    expect(await beltic(".", "validate -", { now })).toEqual({
      exitCode: 2,
      stdout: "",
      stderr: "error: The clock is broken.\n",
    });
  });
});

describe("a command loads only what it needs", () => {
  afterEach(() => {
    vi.doUnmock("@beltic/generators");
    vi.doUnmock("@beltic/verify/validate");
    vi.doUnmock("@beltic/verify");
    vi.doUnmock("@beltic/issuer");
  });

  async function without(module: string) {
    vi.resetModules();
    vi.doMock(module, () => {
      throw new Error(`${module} was loaded.`);
    });
    return (await import("./beltic.js")).beltic;
  }

  test("validate needs the compiler only for a spec of one's own", async () => {
    const run = await without("@beltic/generators");
    const cwd = folder({ "spec/ticket/v1.yaml": TICKET_SPEC });
    expect((await run(cwd, "validate -", input(JSON.stringify(developer)))).exitCode).toBe(0);
    // This repository's config names Beltic's own spec, which is compiled in already.
    expect((await run(".", "validate -", input(JSON.stringify(developer)))).exitCode).toBe(0);
    expect((await run(cwd, "validate - --spec spec")).exitCode).toBe(2);
  });

  // The command can reach jose only through these two.
  test.each(["@beltic/issuer", "@beltic/verify"])("validate does not load %s", async (module) => {
    const run = await without(module);
    expect((await run(".", "validate -", input(JSON.stringify(developer)))).exitCode).toBe(0);
    expect((await run(".", "present - --profile merchant")).exitCode).toBe(2);
  });

  test("verify and inspect do not load the issuer", async () => {
    const run = await without("@beltic/issuer");
    expect((await run(".", "verify - --issuer did:web:issuer.example")).exitCode).toBe(1);
    expect((await run(".", "inspect -")).exitCode).toBe(1);
  });

  test("generate runs when the generated validators are broken", async () => {
    const run = await without("@beltic/verify/validate");
    const cwd = folder({ "spec/ticket/v1.yaml": TICKET_SPEC });
    expect((await run(cwd, "generate --out out")).exitCode).toBe(0);
    expect((await run(cwd, "validate -")).exitCode).toBe(2);
  });
});
