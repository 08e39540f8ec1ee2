import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { beltic, developer, folder, input, jsonLines, TICKET_SPEC } from "./beltic.js";
import { agent, key, PASS_SPEC } from "./signing.js";

const individual = JSON.parse(
  readFileSync(new URL("../../../examples/developer/individual.json", import.meta.url), "utf8"),
);
const REVOCABLE = PASS_SPEC.replace("{ iss: issuer }", "{ iss: issuer, jti: id, exp: until }").replace(
  "fields:\n",
  `fields:
  id: { type: string, required: true, sensitivity: public }
  until: { type: date, required: true, sensitivity: public }
  insuredUntil: { type: date, sensitivity: public }
  revocationListUrl: { type: url, pattern: "^https://club[.]example/", required: true, sensitivity: public }\n`,
);

const codes = (findings) => findings.map(({ code, path }) => `${code} ${path}`);

async function check(manifest, flags = "", cwd = folder()) {
  const { exitCode, stdout } = await beltic(
    cwd,
    `validate - --manifest --json ${flags}`.trim(),
    input(JSON.stringify(manifest)),
  );
  const [{ errors, warnings }] = jsonLines(stdout);
  return { exitCode, errors: codes(errors), warnings: codes(warnings) };
}

describe("beltic validate --manifest", () => {
  const PASSES = { exitCode: 0, errors: [], warnings: [] };

  test.each([
    ["a sound manifest", developer, []],
    ["an impossible date", { ...developer, incorporationDate: "2020-13-01" }, ["format /incorporationDate"]],
    ["a tier that needs assurance", { ...individual, kybTier: "tier_1_basic" }, ["assurance-meets-minimum"]],
    ["another subject's key", { ...developer, subjectDid: key.did }, ["subject-key-mismatch /publicKey"]],
    ["half of an emoji", { ...developer, legalName: "Acme \ud83d" }, ["type /legalName"]],
  ])("says what the issuer says of %s", async (_, manifest, expected) => {
    const cwd = folder({ "m.json": JSON.stringify(manifest) });
    await beltic(cwd, "issuer init --did did:web:real.example --url https://real.example");
    const issued = await beltic(cwd, "issuer issue m.json --json");
    const { errors = [], warnings } = JSON.parse(issued.stdout || issued.stderr);

    const checked = await check(manifest);
    expect(checked.errors).toEqual(codes(errors));
    // The issuer stops at errors, and gives no warnings beside them.
    if (errors.length === 0) expect(checked.warnings).toEqual(codes(warnings));
    for (const finding of expected)
      expect([...checked.errors, ...checked.warnings].join()).toContain(finding);
  });

  test("gives the warnings beside the errors", async () => {
    const { warnings } = await check(individual);
    expect(warnings).toHaveLength(1);
    expect(await check({ ...individual, businessEmail: "nobody" })).toEqual({
      exitCode: 1,
      errors: ["format /businessEmail"],
      warnings,
    });
  });

  test("takes an agent's evaluation counts, and needs no developer in a store", async () => {
    const scored = (successfulAttacks) => ({
      ...agent,
      piiLeakageRobustnessScore: { attempts: 100, successfulAttacks },
    });
    expect(await check(scored(3))).toEqual(PASSES);
    expect((await check(scored(101))).errors).toEqual([
      "evaluation /piiLeakageRobustnessScore/successfulAttacks",
    ]);
  });

  test("lets warnings pass, unless --strict or --production is given", async () => {
    const { exitCode, stdout, stderr } = await beltic(
      folder(),
      "validate - --manifest",
      input(JSON.stringify(individual)),
    );
    expect(exitCode).toBe(0);
    expect(stdout).toContain("Checked 1 manifest (developer-v1): 1 valid, 0 invalid, 1 warning.");
    expect(stderr).toContain("--accept-warnings");
    for (const flag of ["--strict", "--production"])
      expect(await check(individual, flag)).toMatchObject({ exitCode: 1, warnings: [] });
  });

  test("judges a team's credential by the issuer's dates, and not by a made-up URL", async () => {
    const rule = "  - { id: insured, severity: error, then: { insuredUntil: { notBefore: until } } }\n";
    const cwd = folder({ "spec/pass/v1.yaml": REVOCABLE + rule });
    const pass = { seat: 1, gate: "A" };
    expect(await check(pass, "--spec spec", cwd)).toEqual(PASSES);
    expect((await check({ seat: 1 }, "--spec spec", cwd)).errors).toEqual(["names-a-gate /gate"]);
    expect((await check({ ...pass, insuredUntil: "2027-01-01" }, "--spec spec", cwd)).errors).toEqual([
      "insured /insuredUntil",
    ]);
  });

  test("refuses a type that could never be revoked", async () => {
    const cwd = folder({ "spec/pass/v1.yaml": PASS_SPEC });
    expect((await check({ seat: 1, gate: "A" }, "--spec spec", cwd)).errors).toEqual(["not-revocable "]);
  });

  test("takes the whole of a credential that is never signed for its manifest", async () => {
    const cwd = folder({ "spec/ticket/v1.yaml": TICKET_SPEC });
    expect((await check({ seat: 1 }, "--spec spec", cwd)).errors).toEqual(["required /holder"]);
  });
});
