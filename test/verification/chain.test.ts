import { present } from "@beltic/verify";
import { describe, expect, it, vi } from "vitest";
import {
  AGENT_INDEX,
  agent,
  codesOf,
  DEVELOPER_INDEX,
  developer,
  FakeIssuer,
  ISSUER,
  testKey,
} from "./kit.js";
import { BINDING, bound, holder, issue, NONCE, SHOP } from "./presentation-kit.js";

const faults = ({ errors }) => errors.map(({ credential, code }) => `${credential} ${code}`);

function chain(issuer, { ofAgent = {}, ofDeveloper = {}, ...options } = {}) {
  return issuer
    .verifier(options)
    .verifyChain(issuer.token(agent(ofAgent)), { developer: issuer.token(developer(ofDeveloper)) });
}

it("returns both credentials of a good chain", async () => {
  expect(await chain(new FakeIssuer())).toEqual({
    valid: true,
    partial: false,
    agent: agent(),
    developer: developer(),
    errors: [],
    warnings: [],
  });
});

it.each([
  [
    "the link under developerId",
    { ofAgent: { developerCredentialId: undefined, developerId: developer().credentialId } },
    [],
  ],
  [
    "the link in capitals",
    { ofAgent: { developerCredentialId: developer().credentialId.toUpperCase() } },
    [],
  ],
  ["a lower tier required", { ofAgent: { kybTierRequired: "tier_0" } }, []],
  ["a higher tier required", { ofAgent: { kybTierRequired: "tier_3" } }, ["agent developer-tier-too-low"]],
  [
    "a link to another developer",
    { ofAgent: { developerCredentialId: agent().agentId } },
    ["agent developer-mismatch"],
  ],
  [
    "an expired developer",
    { ofDeveloper: { expirationDate: "2026-11-30T00:00:00Z" } },
    ["developer expired"],
  ],
  ["an invalid developer", { ofDeveloper: { legalName: undefined } }, ["developer required"]],
  [
    "a policy that the developer fails",
    { policy: { minKybTier: "tier_3_enhanced" } },
    ["developer policy-unmet"],
  ],
  [
    "a policy that the agent fails",
    { policy: { minKybTier: "tier_1_basic", minToolAbuseScore: 99 } },
    ["agent policy-unmet"],
  ],
  ["a policy that accepts only agents", { policy: { types: ["agent-v1"] } }, []],
])("judges a chain with %s", async (_, changes, expected) => {
  const result = await chain(new FakeIssuer(), changes);
  expect(faults(result)).toEqual(expected);
  expect([result.valid, "agent" in result]).toEqual([expected.length === 0, expected.length === 0]);
});

it.each([
  ["revocation", DEVELOPER_INDEX, "developer revoked"],
  ["suspension", DEVELOPER_INDEX, "developer suspended"],
  ["revocation", AGENT_INDEX, "agent revoked"],
])("fails when the %s list has %d set", async (purpose, index, fault) => {
  const issuer = new FakeIssuer();
  issuer.publishList(purpose, [index]);
  expect(faults(await chain(issuer))).toEqual([fault]);
});

it("wants each type in its place, and the developer from a trusted issuer", async () => {
  const issuer = new FakeIssuer();
  const verify = async (first, second) =>
    faults(await issuer.verifier().verifyChain(first, { developer: second }));
  const foreign = new FakeIssuer(testKey("other"), "did:web:other.example").token();
  expect(await verify(issuer.token(), issuer.token())).toEqual(["agent wrong-type"]);
  expect(await verify(issuer.token(agent()), issuer.token(agent()))).toEqual(["developer wrong-type"]);
  expect(await verify(issuer.token(agent()), foreign)).toEqual(["developer untrusted-issuer"]);
});

describe("key binding", async () => {
  const issuer = new FakeIssuer();
  const verifier = issuer.verifier({ audience: SHOP });
  const caller = await present(await issue(issuer, agent()), { ...BINDING, fields: [] });
  const tier = await present(await issue(issuer), { fields: ["kybTier"] });

  it.each([{ jwk: holder.publicJwk }, { jkt: "thumbprint" }])("returns the agent's cnf (%#)", async (cnf) => {
    const token = issuer.token(agent(), { claims: { cnf } });
    const second = issuer.token(developer(), { claims: { cnf: { jkt: "the developer's" } } });
    expect((await verifier.verifyChain(token, { developer: second })).cnf).toEqual(cnf);
    expect(await verifier.verifyChain(issuer.token(agent()), { developer: second })).not.toHaveProperty(
      "cnf",
    );
  });

  it("says whether the agent's holder signed", async () => {
    const { kty, crv, x } = holder.publicJwk;
    expect(await verifier.verifyChain(caller, { developer: tier, nonce: NONCE })).toMatchObject({
      keyBound: true,
      cnf: { jwk: { kty, crv, x } },
    });
    expect(await verifier.verifyChain(issuer.token(agent()), { developer: bound(tier) })).toMatchObject({
      keyBound: false,
    });
  });

  it.each([
    ["its holder's", {}, []],
    ["another key's", { key: testKey("other") }, ["developer bad-key-binding"]],
    ["another nonce's", { claims: { nonce: "nonce-2" } }, ["developer bad-key-binding"]],
    ["another audience's", { claims: { aud: "did:web:other.example" } }, ["developer bad-key-binding"]],
  ])("of the developer is checked when it is sent: %s", async (_, changes, expected) => {
    const result = await verifier.verifyChain(caller, { developer: bound(tier, changes), nonce: NONCE });
    expect(faults(result)).toEqual(expected);
  });
});

describe("a look-up function", () => {
  const issuer = new FakeIssuer();
  const lookingUp = (lookUp, token = issuer.token(agent())) =>
    issuer.verifier().verifyChain(token, { developer: lookUp });

  it("gets the developer's id, and only from a valid agent", async () => {
    const lookUp = vi.fn(async () => issuer.token());
    expect((await lookingUp(lookUp)).valid).toBe(true);
    expect((await lookingUp(lookUp, issuer.token(agent(), { key: testKey("other") }))).valid).toBe(false);
    expect(lookUp.mock.calls).toEqual([[developer().credentialId]]);
  });

  it.each([() => undefined, async () => null, () => Promise.reject(new Error("down"))])(
    "that finds nothing fails the agent (%#)",
    async (lookUp) => {
      expect(faults(await lookingUp(lookUp))).toEqual(["agent developer-required"]);
    },
  );
});

describe("the audit hook", () => {
  it("hears of every verification, and names only what a signature vouches for", async () => {
    const issuer = new FakeIssuer();
    const events = [];
    const verifier = issuer.verifier({ onVerification: (event) => events.push(event) });
    const forged = issuer.token(developer(), { key: testKey("other") });
    for (const token of [issuer.token(), issuer.token(), forged, "junk"]) await verifier.verify(token);
    const { subjectDid: subject, credentialId } = developer();
    const accepted = {
      at: issuer.now,
      valid: true,
      type: "developer-v1",
      issuer: ISSUER,
      subject,
      credentialId,
      errors: [],
      warnings: [],
    };
    expect(events.slice(0, 2)).toEqual([accepted, accepted]);
    expect(events.slice(2).map((event) => [event.valid, event.issuer, ...codesOf(event)])).toEqual([
      [false, undefined, "key unknown-key"],
      [false, undefined, "parse malformed"],
    ]);
  });

  it("records an agent as rejected when its developer is", async () => {
    const issuer = new FakeIssuer();
    const events = [];
    issuer.publishList("revocation", [DEVELOPER_INDEX]);
    await chain(issuer, { onVerification: ({ type, valid }) => events.push([type, valid]) });
    expect(events).toEqual([
      ["agent-v1", false],
      ["developer-v1", false],
    ]);
  });

  it("cannot change the verdict by failing", async () => {
    const issuer = new FakeIssuer();
    const result = await issuer
      .verifier({ onVerification: () => Promise.reject(new Error("full")) })
      .verify(issuer.token());
    expect(result).toMatchObject({ valid: true, warnings: [{ code: "audit-failed" }] });
  });
});
