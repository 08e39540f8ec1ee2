import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { generateKey, publicJwkOf } from "@beltic/issuer";
import { CODES, STEPS } from "@beltic/verify";
import { describe, expect, test, vi } from "vitest";
import { beltic, folder, input } from "./beltic.js";
import {
  agent,
  developer,
  endless,
  ISSUER,
  KEYS,
  KID,
  key,
  PASS_SPEC,
  SAVED_FORMS,
  sign,
} from "./signing.js";

const token = await sign(developer);
const NONE_REVOKED = '{ "revokedCredentials": [] }';
const files = {
  ...KEYS,
  "developer.jwt": token,
  "agent.jwt": await sign(agent),
  "site/revoked.json": NONE_REVOKED,
  "site/.well-known/did.json": JSON.stringify({
    id: ISSUER,
    assertionMethod: [
      { id: KID, type: "JsonWebKey", controller: ISSUER, publicKeyJwk: publicJwkOf(key.publicKey) },
    ],
  }),
};
const VERIFY = `verify --published site --issuer ${ISSUER}`;

async function verify(line: string, more: Parameters<typeof folder>[0] = {}, host = {}) {
  const { exitCode, stdout } = await beltic(folder({ ...files, ...more }), `${VERIFY} ${line} --json`, host);
  const result = JSON.parse(stdout);
  expect(exitCode).toBe(result.valid ? 0 : 1);
  return { ...result, codes: result.errors.map(({ code }: { code: string }) => code) };
}

const outcomes = (passed: number, next = "failed") =>
  STEPS.map((step, index) => ({
    step,
    outcome: index < passed ? "passed" : index === passed ? next : "skipped",
  }));

describe("beltic verify", () => {
  test("shows each step, and the finding under the one that failed", async () => {
    expect(await beltic(folder(files), `${VERIFY} developer.jwt --now 2028-01-01`)).toEqual({
      exitCode: 1,
      stderr: "",
      stdout: `credential: developer-v1 from ${ISSUER}
  1 parse      passed
  2 key        passed
  3 signature  passed
  4 claims     failed
      error: The credential has expired. [expired]
  5 schema     skipped
  6 status     skipped
  7 policy     skipped
The credential is rejected.
`,
    });
  });

  test.each([
    `developer.jwt --issuer did:web:a.example did:web:b.example ${ISSUER}`,
    `--issuer=did:web:a.example ${ISSUER} developer.jwt`,
  ])("trusts each DID in %s", async (line) => {
    expect((await beltic(folder(files), `verify --published site ${line}`)).exitCode).toBe(0);
  });

  test.each(["developer.jwt", "-", token, "--issuer did:web:other.example developer.jwt"])(
    "takes a file, standard input or the token itself, after any --issuer (%#)",
    async (argument) => {
      expect(await verify(argument, {}, input(token))).toMatchObject({
        valid: true,
        type: "developer-v1",
        credential: { legalName: developer.legalName },
        steps: outcomes(7),
      });
    },
  );

  test.each(SAVED_FORMS)("reads a token, a key and a policy with %s", async (_, save) => {
    const saved = {
      t: save(`Bearer ${token}`),
      k: save(key.publicKey),
      p: save("minKybTier: tier_3_enhanced\n"),
    };
    expect((await verify("t --key k --policy p", saved)).codes).toEqual(["policy-unmet"]);
  });

  test("rejects an input with no end, and one that is no token", async () => {
    expect((await verify("-", {}, endless)).codes).toEqual(["too-large"]);
    expect((await verify("key.pem")).codes).toEqual(["malformed"]);
  });

  test("names the cause when a file is in a legacy code page", async () => {
    const cwd = folder({ ...files, t: Buffer.from('{ "legalName": "Zoë" }', "latin1") });
    expect(await beltic(cwd, `${VERIFY} t`)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/^t is not UTF-8 or UTF-16 text.\n/),
    });
  });

  test("uses --key in place of the DID document", async () => {
    expect((await verify("developer.jwt --key other", { other: generateKey().publicKey })).codes).toEqual([
      "bad-signature",
    ]);
  });

  test("checks the audience", async () => {
    const addressed = { t: await sign(developer, { audience: "shop" }) };
    expect((await verify("t", addressed)).codes).toEqual(["wrong-audience"]);
    expect((await verify("t --audience shop", addressed)).valid).toBe(true);
  });

  test("rejects an unknown status, unless told to warn", async () => {
    const broken = { "site/revoked.json": "" };
    expect((await verify("developer.jwt", broken)).codes).toEqual(["status-unknown"]);
    expect(await verify("developer.jwt --unknown-status warn", broken)).toMatchObject({
      valid: true,
      warnings: [{ code: "status-unknown" }],
    });
  });

  test("verifies a credential of one's own, under --production and --strict too", async () => {
    const spec = { "spec/pass/v1.yaml": PASS_SPEC };
    const cwd = folder({ ...files, ...spec });
    const signed = await beltic(
      cwd,
      `sign --key key.pem --payload - --kid ${KID} --spec spec`,
      input("seat: 1"),
    );
    const codes = async (flags: string) => (await verify(`t ${flags}`, { ...spec, t: signed.stdout })).codes;
    expect(await codes("")).toEqual(["unsupported-type"]);
    expect(await codes("--spec spec")).toEqual([]);
    expect(await codes("--spec spec --production")).toEqual(["names-a-gate"]);
    expect(await codes("--spec spec --strict")).toEqual(["names-a-gate"]);
  });

  test("fetches through its context, and not at all with --published", async () => {
    const fetch = vi.fn(async (_url: string) => new Response(NONE_REVOKED));
    expect((await verify("developer.jwt", {}, { fetch })).valid).toBe(true);
    expect(fetch).not.toHaveBeenCalled();
    const line = `verify developer.jwt --issuer ${ISSUER} --key pub.pem`;
    expect((await beltic(folder(files), line, { fetch })).exitCode).toBe(0);
    expect(fetch.mock.calls.map(([url]) => url)).toEqual([developer.revocationListUrl]);
  });

  test.each(["../site.json", "%2e%2e/site.json", "..%2Fsite.json", "link.json", "up/site.json", "%00", ""])(
    "finds no file outside --published for the path %j",
    async (path) => {
      const t = await sign({ ...developer, revocationListUrl: `https://issuer.example/${path}` });
      const cwd = folder({ ...files, t, "site.json": NONE_REVOKED });
      symlinkSync("../site.json", join(cwd, "site/link.json"));
      symlinkSync("..", join(cwd, "site/up"));
      expect(await beltic(cwd, `${VERIFY} t`)).toEqual({
        exitCode: 1,
        stdout: expect.stringMatching(/there is no file site\/.*\[status-unknown\]/),
        stderr: "",
      });
    },
  );

  test.each([
    ["absent.jwt", "Cannot read absent.jwt"],
    ["developer.jwt --issuer issuer.example", "--issuer must be a DID"],
    ["developer.jwt --issuer did:web:other.example --key pub.pem", "one --issuer"],
    ["developer.jwt --key developer.jwt", "Cannot use developer.jwt for --key"],
    ["developer.jwt --published absent", "Cannot read absent"],
    ["developer.jwt --published pub.pem", "takes a folder"],
    ["developer.jwt --audience did:web:a.example did:web:b.example", "too many arguments"],
    ["- --developer -", "Only one input"],
  ])("takes %s for a wrong call", async (line, cause) => {
    expect(await beltic(folder(files), `${VERIFY} ${line}`)).toEqual({
      exitCode: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test.each([
    ["# Ours\nminKybTeir: tier_1_basic", /p:2:1: .*Did you mean minKybTier/],
    ['{\n  "minPromptInjectionScore": "80"\n}', /p:2:3: .*must be a number/],
    ["prohibitedDataCategories:\n  - phi\n  - health", /p:3:5: .*must be one of/],
    ["minFieldAssurance:\n  a/b: beltic_verified", /p:2:3: .*is unknown/],
    ["minKybTier:", /p:1:1: .*must be one of/],
    ["types: [agent-v1]\ntypes: [developer-v1]", /p:2:1: This key repeats/],
    ["types: [agent-v1]\n---\ntypes: [developer-v1]", /p:3:1: A second policy/],
    ["minKybTier:\u00a0tier_3_enhanced", /p:1:12: This is a no-break space/],
    ["```yaml\nminKybTier: tier_3_enhanced\n```", /p:1:1: This is a Markdown code fence/],
    ["", /p:1:1: The file holds no policy/],
    ["null", /p:1:1: .*must be .*object/],
  ])("refuses the policy %j at its line and column", async (p, message) => {
    expect(await beltic(folder({ ...files, p }), `${VERIFY} developer.jwt --policy p`)).toEqual({
      exitCode: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

describe("beltic verify --developer", () => {
  test("shows the steps of both credentials", async () => {
    const { exitCode, stdout } = await beltic(folder(files), `${VERIFY} agent.jwt --developer ${token}`);
    expect(exitCode).toBe(0);
    expect(stdout).toMatch(
      /^agent: agent-v1 .*\n(.* passed\n){7}developer: developer-v1 .*\n(.* passed\n){7}The chain is valid/,
    );
  });

  test("puts a developer's failure among the developer's steps", async () => {
    const revoked = { "site/revoked.json": JSON.stringify({ revokedCredentials: [developer.credentialId] }) };
    expect(await verify("agent.jwt --developer developer.jwt", revoked)).toMatchObject({
      codes: ["revoked"],
      steps: { agent: outcomes(7), developer: outcomes(5) },
    });
  });

  test("does not show the unchecked developer of a rejected agent as passed", async () => {
    expect((await verify("pub.pem --developer developer.jwt")).steps).toEqual({
      agent: outcomes(0),
      developer: outcomes(0, "skipped"),
    });
  });
});

test("the manual has a row for every code, and for no other", () => {
  const page = readFileSync(new URL("../../../docs/verifier.md", import.meta.url), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith("Codes")) ?? "";
  const rows = Array.from(section.matchAll(/^\| `([\w-]+)` /gm), ([, code]) => code);
  expect(rows.sort()).toEqual(Object.keys(CODES).sort());
});

test.each([
  [{ kid: "any", exp: 4_000_000_000 }, []],
  [{ exp: 1_600_000_000 }, ["unknown-key"]],
  [{ revoked: "2020-01-01T00:00:00Z" }, ["unknown-key"]],
])("--key obeys what a JWK says of its own end: %j", async (stated, codes) => {
  const cwd = folder({ ...files, "key.json": JSON.stringify({ ...publicJwkOf(key.publicKey), ...stated }) });
  const { stdout } = await beltic(
    cwd,
    `verify developer.jwt --issuer ${ISSUER} --key key.json --published site --json`,
  );
  expect(JSON.parse(stdout).errors.map(({ code }) => code)).toEqual(codes);
});
