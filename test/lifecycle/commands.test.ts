import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateKey, publicJwkOf } from "@beltic/issuer";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { beltic, input } from "../../packages/cli/test/beltic.js";
import { SAVED_FORMS } from "../../packages/cli/test/signing.js";
import { agent, BASE_URL, claimsOf, developer, folder, ISSUER, issuerCommand, runSql } from "./kit.js";

const INIT = `init --did ${ISSUER} --url ${BASE_URL}`;
const UNKNOWN = "00000000-0000-0000-0000-000000000000";
const key = generateKey();
const stale = developer({ sanctionsScreeningLastChecked: "2026-01-05" });
const lineOf = (manifest: object, field: string) =>
  stringify(manifest)
    .split("\n")
    .findIndex((line) => line.startsWith(`${field}:`)) + 1;

/** A store with one developer in it. */
async function project(files = {}) {
  const cwd = folder({ "developer.yaml": stringify(developer()), "key.pem": key.privateKey, ...files });
  const issuer = (line: string, host = {}) => issuerCommand(cwd, line, host);
  await issuer(`${INIT} --key key.pem`);
  const { id } = JSON.parse((await issuer("issue developer.yaml --json")).stdout);
  return { cwd, issuer, id };
}

describe("issue and renew", () => {
  test("print the token alone, and the rest on standard error", async () => {
    const { issuer, id } = await project({ "new.yaml": stringify(developer({ beneficialOwnersCount: 3 })) });
    const { stdout, stderr } = await issuer(`renew ${id} new.yaml`);
    expect(stdout).toMatch(/^[\w-]+\.[\w-]+\.[\w-]+\n$/);
    expect(stderr).toContain(
      `Issued ${claimsOf(stdout).jti} (developer-v1), which expires at 2027-06-01T00:00:00Z.`,
    );
    expect(stderr).toContain("checked again: beneficialOwnersCount.");
    expect(stderr).toContain(`The overlap of ${id} ends at 2026-12-31T00:00:00Z.`);
    expect((await issuer(`show ${claimsOf(stdout).jti}`)).stdout).toBe(stdout);
  });

  test("take a holder, an audience and the SD-JWT form, and a renewal keeps them", async () => {
    const holder = generateKey("ES256").publicKey;
    const { issuer } = await project({ "holder.pem": holder });
    const line = "issue - --sd-jwt --holder holder.pem --audience shop --valid-days 2 --json";
    const issued = JSON.parse((await issuer(line, input(JSON.stringify(developer())))).stdout);
    expect(issued.expiresAt).toBe("2026-12-03T00:00:00Z");
    for (const token of [issued.token, (await issuer(`renew ${issued.id}`)).stdout])
      expect(claimsOf(token)).toMatchObject({
        aud: "shop",
        cnf: { jwk: publicJwkOf(holder) },
        _sd_alg: "sha-256",
      });
  });

  test.each(SAVED_FORMS)("read a manifest saved with %s", async (_, save) => {
    const { issuer, id } = await project({ "saved.yaml": save(stringify(developer())) });
    expect(JSON.parse((await issuer(`renew ${id} saved.yaml --json`)).stdout).changed).toEqual([]);
  });

  test("place all of a manifest's faults, once each, and issue nothing", async () => {
    const manifest = agent({
      agentVersion: "one",
      toolAbuseRobustnessScore: { attempts: 1, successfulAttacks: 2 },
    });
    const { issuer } = await project({ "agent.yaml": stringify(manifest) });
    const { exitCode, stdout, stderr } = await issuer("issue agent.yaml --json");
    expect([exitCode, stdout]).toEqual([1, ""]);
    expect(JSON.parse(stderr)).toMatchObject({
      type: "agent-v1",
      errors: [
        { code: "evaluation", line: lineOf(manifest, "toolAbuseRobustnessScore") + 2, column: 3 },
        { code: "developer-unfit", line: lineOf(manifest, "developerCredentialId"), column: 1 },
        { code: "format", line: lineOf(manifest, "agentVersion"), column: 1 },
      ],
    });
    expect(JSON.parse((await issuer("list --json")).stdout)).toHaveLength(1);
  });

  test("issue over warnings only when they are accepted, and log which", async () => {
    const { issuer } = await project({ "stale.yaml": stringify(stale) });
    const warning = `stale.yaml:${lineOf(stale, "sanctionsScreeningLastChecked")}:1: warning:`;
    const stderr = expect.stringContaining(warning);
    expect(await issuer("issue stale.yaml")).toEqual({ exitCode: 1, stdout: "", stderr });
    expect(await issuer("issue stale.yaml --accept-warnings")).toMatchObject({ exitCode: 0, stderr });
    expect(JSON.parse((await issuer("log --json")).stdout).slice(2)).toMatchObject([
      { details: { acceptedWarnings: ["sanctions-screening-is-recent"] } },
    ]);
  });
});

test.each([
  ["issue broken.json", 1, "broken.json:1:"],
  ["renew ID --now 2027-05-01", 1, "[sanctions-screening-is-recent, T2-4]"],
  ["reinstate ID --reason x", 1, "is not suspended"],
  [`revoke ${UNKNOWN} --reason x`, 1, "no credential with the id"],
  [`show ${UNKNOWN}`, 1, "no credential with the id"],
  [`log ${UNKNOWN}`, 1, "no credential with the id"],
  ["retire-key", 1, "Rotate to a new one first"],
  ["retire-key key-9", 1, "It has key-1."],
  ["", 2, "Usage: beltic issuer"],
  ["revoke ID", 2, "--reason"],
  ["revoke ID --reason=", 2, "--reason must be text"],
  ["issue missing.yaml", 2, "Cannot read missing.yaml"],
  ["issue developer.yaml --valid-days 183", 2, "--valid-days is over the 182 days"],
  ["renew ID --overlap soon", 2, "a number of days"],
  ["list --type agent", 2, "--type must be one of"],
  ["list --store elsewhere", 2, "beltic issuer init"],
  ["list --store damaged", 2, "is not a database"],
  [INIT, 2, "already"],
  [`init --store new --did ${key.did} --url ${BASE_URL}`, 2, "--did must be a DID whose keys can change"],
  [`init --store new --did ${ISSUER} --url http://issuer.example`, 2, "--url must be an https URL"],
  [`${INIT} --store new --key key.pem --alg ES256`, 2, "The key is for EdDSA, not ES256."],
  ["rotate-key --key key.pem", 2, "has had that key already"],
  ["publish --out .", 2, "would put the store's keys on the web"],
  ["publish --out key.pem", 2, "Cannot write"],
])("%j is refused with exit code %i, and changes nothing", async (line, exitCode, hint) => {
  const { issuer, id } = await project({
    "broken.json": '{ "a": }',
    "damaged/issuer.db": "text\n".repeat(200),
  });
  expect(await issuer(line.replace("ID", id))).toEqual({
    exitCode,
    stdout: "",
    stderr: expect.stringContaining(hint),
  });
  expect(JSON.parse((await issuer("log --json")).stdout)).toHaveLength(2);
});

test.each(["", "--json"])(
  "every change of status or key says that it awaits publishing (%j)",
  async (flag) => {
    const { issuer, id } = await project();
    const changes = ["suspend", "reinstate", "revoke"].map((change) => `${change} ${id} --reason x`);
    for (const line of [`${INIT} --store new`, "rotate-key", "resign", "retire-key", ...changes])
      expect((await issuer(`${line} ${flag}`)).stderr, line).toContain("takes effect once published");
  },
);

test("a store that is served is not told to publish", async () => {
  const { cwd, issuer, id } = await project();
  runSql(join(cwd, "issuer-store"), "INSERT INTO service VALUES ('service', 0)");
  for (const line of [
    "issue developer.yaml",
    "rotate-key",
    "resign",
    "retire-key",
    `revoke ${id} --reason x`,
  ])
    expect(await issuer(line), line).toMatchObject({
      exitCode: 0,
      stderr: expect.not.stringMatching(/once (published|its key)/),
    });
});

test("revoking a credential that was renewed warns that its renewal stands", async () => {
  const { issuer, id } = await project();
  const { jti } = claimsOf((await issuer(`renew ${id}`)).stdout);
  expect((await issuer(`revoke ${id} --reason x`)).stderr).toContain(`This does not reach ${jti}`);
});

test("list filters, and a reason cannot drive the terminal or forge a line of the log", async () => {
  const { cwd, issuer, id } = await project();
  writeFileSync(join(cwd, "agent.yaml"), stringify(agent({ developerCredentialId: id })));
  const { jti } = claimsOf((await issuer("issue agent.yaml")).stdout);
  await issuer(`suspend ${jti} --reason a\nb\u001b[2J\u009b`);
  const listed = async (filter: string) => (await issuer(`list ${filter}`)).stdout.match(/^\S+/gm);
  expect(await listed("")).toEqual([id, jti]);
  for (const filter of [
    "--type agent-v1",
    "--status suspended",
    `--developer ${id}`,
    `--subject ${agent().subjectDid}`,
  ])
    expect(await listed(filter), filter).toEqual([jti]);
  expect((await issuer("list --expiring 30 --json")).stdout).toBe("[]\n");
  expect((await issuer("log")).stdout).toMatch(/^([ -~]+\n){4}$/);
  expect((await issuer("log --since 2026-12-02 --json")).stdout).toBe("[]\n");
});

test("a credential of one's own, with no expiry, stays on the legacy list while it is suspended", async () => {
  const spec = `name: Pass
version: 1.0.0
mediaType: application/example-pass+jwt
claims: { iss: issuer, jti: id }
fields:
  id: { type: uuid, required: true, sensitivity: public }
  issuer: { type: did, required: true, sensitivity: public }
  revocationListUrl: { type: url, required: true, sensitivity: public }
  visits: { type: integer, required: true, sensitivity: public }
`;
  const { cwd, issuer } = await project({ "spec/pass/v1.yaml": spec, "pass.yaml": "visits: 3" });
  const { id, token } = JSON.parse((await issuer("issue pass.yaml --spec spec --json")).stdout);
  await issuer("publish --out site");
  const verify = `verify ${token} --issuer ${ISSUER} --spec spec --published site`;
  expect((await beltic(cwd, verify)).exitCode).toBe(0);
  await issuer(`suspend ${id} --reason x`);
  await issuer("publish --out site --now 2040-01-01");
  expect(JSON.parse(readFileSync(join(cwd, "site/status/revoked.json"), "utf8")).revokedCredentials).toEqual([
    id,
  ]);
  expect((await issuer("rotate-key --resign")).stderr).toContain(`${id} keeps its old token`);
  expect((await issuer("resign --spec spec")).stdout).toContain(id);
});

describe("a publish under a future --now", () => {
  test("warns once of each overlap that it ends, and later lists expire after their date", async () => {
    const { cwd, issuer, id } = await project();
    const renewal = JSON.parse((await issuer(`renew ${id} --json`)).stdout).id;
    expect((await issuer("publish --out site")).stderr).toBe("");
    expect((await issuer("publish --out site --now 2026-12-02")).stderr).toBe("");
    const ahead = await issuer("publish --out preview --now 2027-12-21");
    expect(ahead).toMatchObject({
      exitCode: 0,
      stderr: expect.stringMatching(`overlap of ${id} for good.*${renewal}`),
    });
    expect((await issuer("publish --out preview --now 2027-12-21")).stderr).toBe("");

    const behind = await issuer("publish --out site --valid-days 2");
    expect(behind).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining("dated 2027-12-21T00:00:01Z"),
    });
    const { iat, exp } = claimsOf(readFileSync(join(cwd, "site/status/revocation-1.jwt"), "utf8"));
    expect(exp - iat).toBe(2 * 86_400);
    expect(await issuer(`reinstate ${id} --reason x`)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(`is superseded.*${renewal}`),
    });
  });
});

describe("two types with the same fields", () => {
  const field = (type: string) => ({ type, required: true, sensitivity: "public" });
  const spec = (name: string) =>
    stringify({
      name,
      version: "1.0.0",
      mediaType: `application/${name.toLowerCase()}+jwt`,
      claims: { iss: "issuer", jti: "id", sub: "who" },
      fields: {
        who: field("did"),
        id: field("uuid"),
        issuer: field("did"),
        status: { ...field("list"), items: { type: "any" } },
      },
    });
  const files = {
    "own/pass/v1.yaml": spec("Pass"),
    "own/ticket/v1.yaml": spec("Ticket"),
    "a.yaml": "who: did:web:a.example",
    "b.yaml": "who: did:web:b.example",
  };
  const says = (exitCode: number, text: string) => ({ exitCode, stderr: expect.stringContaining(text) });

  test("are told apart by --type, and a renewal keeps the type", async () => {
    const { issuer } = await project(files);
    expect(await issuer("issue a.yaml --spec own")).toMatchObject(says(1, "--type"));
    expect(await issuer("issue a.yaml --spec own --type nope")).toMatchObject(says(2, "ticket-v1"));
    for (const type of ["pass-v1", "ticket-v1"]) {
      const { id } = JSON.parse((await issuer(`issue a.yaml --spec own --type ${type} --json`)).stdout);
      expect(await issuer(`renew ${id} b.yaml --spec own`)).toMatchObject(says(1, 'another "who" than'));
      expect(await issuer(`renew ${id} developer.yaml --spec own`)).toMatchObject(
        says(1, `is of the type ${type}`),
      );
      expect(JSON.parse((await issuer(`renew ${id} a.yaml --spec own --json`)).stdout).type).toBe(type);
    }
  });

  test("need --spec to be re-signed, and the warnings say so", async () => {
    const { issuer } = await project(files);
    await issuer("issue a.yaml --spec own --type pass-v1");
    expect(await issuer("rotate-key --resign")).toMatchObject(says(0, "--spec"));
    expect(await issuer("retire-key")).toMatchObject(says(0, "--spec"));
  });
});

test("a renewal lists another agentId, and a slow clock skips the agent", async () => {
  const { issuer, id } = await project();
  const manifest = (more = {}) =>
    input(JSON.stringify(agent({ developerCredentialId: id, subjectDid: "did:web:a.example", ...more })));
  const json = async (line: string, host = {}) => JSON.parse((await issuer(`${line} --json`, host)).stdout);
  const later = "--now 2026-12-01T00:06:00Z";
  const old = await json(`issue - ${later}`, manifest());
  const renewed = await json(
    `renew ${old.id} - --overlap 0 ${later}`,
    manifest({ agentId: "a193ffc8-0000-4000-8000-000000000000" }),
  );
  expect(renewed.changed).toEqual(["agentId"]);
  expect((await json("rotate-key --resign")).skipped).toMatchObject([{ id: renewed.id }]);
  expect((await json(`renew ${id}`)).skipped).toMatchObject([{ id: renewed.id }]);
});
