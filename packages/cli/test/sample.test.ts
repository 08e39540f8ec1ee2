import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { beltic, folder, input, jsonLines, TICKET_SPEC } from "./beltic.js";

it.each(["2026-12-01", "2041-02-28"])(
  "prints varied credentials of each type with no warning on %s",
  async (now) => {
    const { stdout } = await beltic(".", `sample --count 200 --seed 1 --now ${now}`);
    expect(new Set(stdout.trimEnd().split("\n")).size).toBe(200);
    const checked = await beltic(".", `validate - --strict --now ${now}`, input(stdout));
    expect(checked.stdout).toContain("(agent-v1, basic-person-v1, developer-v1, proof-of-age-v1): 200 valid");
  },
);

it("gives the same output for the same seed, and another for another", async () => {
  const print = async (seed: number) => (await beltic(".", `sample --count 4 --seed ${seed}`)).stdout;
  expect(await print(7)).toBe(await print(7));
  expect(await print(7)).not.toBe(await print(8));
});

it("prints credentials that can be signed and verified", async () => {
  const cwd = folder({ "published/.keep": "" });
  const did = (await beltic(cwd, "keygen --out issuer.key --pub issuer.pub")).stdout.trim();
  for (const type of ["developer-v1", "agent-v1"]) {
    for (const sample of jsonLines((await beltic(cwd, `sample --type ${type} --count 15 --seed 3`)).stdout)) {
      const token = await beltic(cwd, "sign --key issuer.key --payload -", input(JSON.stringify(sample)));
      const line = `verify - --issuer ${did} --published published --unknown-status warn`;
      expect((await beltic(cwd, line, input(token.stdout))).stdout).toContain("The credential is valid");
    }
  }
});

it("prints manifests that an issuer takes", async () => {
  const cwd = folder();
  await beltic(cwd, "issuer init --store store --did did:web:issuer.example --url https://issuer.example");
  const { stdout } = await beltic(cwd, "sample --type developer-v1 --manifest --count 25 --seed 4");
  for (const manifest of jsonLines(stdout)) {
    expect(manifest).not.toHaveProperty("credentialId");
    writeFileSync(join(cwd, "manifest.json"), JSON.stringify(manifest));
    expect(await beltic(cwd, "issuer issue manifest.json --store store")).toMatchObject({ exitCode: 0 });
  }
});

it("meets a rule without a deprecated field where it can", async () => {
  const agents = jsonLines(
    (await beltic(".", "sample --type agent-v1 --manifest --count 40 --seed 1")).stdout,
  );
  expect(agents.map((agent) => ["developerCredentialId" in agent, "developerId" in agent])).toEqual(
    Array(40).fill([true, false]),
  );
});

it("keeps the warnings that it can when one cannot be avoided", async () => {
  const rule = "  - { id: never, severity: warning, then: { holder: { present: false } } }\n";
  const cwd = folder({ "spec/ticket/v1.yaml": TICKET_SPEC + rule });
  const { stdout } = await beltic(cwd, "sample --spec spec --count 30 --seed 1");
  const verdicts = jsonLines((await beltic(cwd, "validate - --spec spec --json", input(stdout))).stdout);
  expect(verdicts.map(({ warnings }) => warnings.map(({ code }) => code))).toEqual(Array(30).fill(["never"]));
});

it.each([
  ["--spec spec", "No ticket-v1 credential is valid"],
  ["--type nothing", "Use one of: agent-v1"],
  ["--count many", "Write a whole number"],
  ["--seed 4294967296", "--seed must be a whole number from 0 to 4294967295"],
])("refuses %s", async (flags, message) => {
  const rule = "  - { id: never, severity: error, then: { holder: { present: false } } }\n";
  const result = await beltic(folder({ "spec/ticket/v1.yaml": TICKET_SPEC + rule }), `sample ${flags}`);
  expect(result).toEqual({ exitCode: 2, stdout: "", stderr: expect.stringContaining(message) });
});
