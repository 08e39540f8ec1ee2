import { developerCredential, present } from "@beltic/verify";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { platform } from "../../packages/verify/src/platform/node.js";
import { ClockTurns } from "../../packages/verify/src/verifier/clock-turns.js";
import { agent, codesOf, DEVELOPER_INDEX, developer, FakeIssuer, testKey } from "./kit.js";
import { issue } from "./presentation-kit.js";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const LONG_CACHES = { keyCacheSeconds: 1e9, statusCacheSeconds: 1e9 };

/** A developer whose times have odd hours, and fractions of a second and of a millisecond. */
const TIMES = {
  lastUpdatedDate: "2026-11-30T09:17:03.250+02:00",
  expirationDate: "2027-05-27T21:41:00.5005Z",
  pepRiskLastAssessed: "2026-11-30",
};
const ODD = { ...developer(), ...TIMES };
const ISSUED_AT = Date.parse("2026-11-28T13:31:07Z");

/** Where a claim, a rule or the policy changes its answer. */
const TURNS = [
  Date.parse(ODD.lastUpdatedDate) - 5 * MINUTE,
  Date.parse(ODD.pepRiskLastAssessed) - 14 * HOUR,
  Date.parse(ODD.expirationDate) - 5 * MINUTE,
  Date.parse(ODD.expirationDate),
  Date.parse(ODD.expirationDate) + 45_000,
  Date.parse(ODD.issuanceDate) - 45_000,
  ISSUED_AT - 45_000,
  ...[31, 61, 91].map((days) => Date.parse(ODD.sanctionsScreeningLastChecked) + days * DAY),
];

const offset = fc.oneof(
  ...[2, 1100, 20 * MINUTE, 2 * DAY].map((most) => fc.integer({ min: -most, max: most })),
);

describe("a verifier that keeps its work agrees with one that keeps none", () => {
  const issuer = new FakeIssuer();
  const token = issuer.token(ODD, { claims: { iat: ISSUED_AT / 1000 } });
  const agentToken = issuer.token(agent());

  it.each([
    ["a token", async () => (verifier) => verifier.verify(token)],
    ["a chain", async () => (verifier) => verifier.verifyChain(agentToken, { developer: token })],
    [
      "a presentation",
      async () => {
        const shown = await present(await issue(new FakeIssuer(), ODD), { profile: "regulator" });
        return (verifier) => verifier.verifyPresentation(shown);
      },
    ],
  ])("on %s, as the clock moves either way", async (_, prepare) => {
    const verify = await prepare();
    const options = {
      ...LONG_CACHES,
      clockSkewSeconds: 45,
      policy: { maxScreeningAgeDays: { sanctions: 60 } },
    };
    const [keeping, fresh] = [issuer.verifier(options), issuer.verifier({ ...options, tokenCacheSize: 0 })];
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...TURNS),
        fc.array(offset, { minLength: 4 }),
        async (turn, offsets) => {
          for (const each of offsets) {
            issuer.now = new Date(turn + each);
            const result = await verify(keeping);
            expect(result).toEqual(await verify(fresh));
            seen.add(JSON.stringify([result.errors, result.warnings]));
          }
        },
      ),
      {
        seed: 20,
        numRuns: 50,
        examples: TURNS.flatMap((turn) => [
          [turn, [-9, -2, -1, 0, 1, 2, 9, 2, 1, 0, -1, -2]],
          [turn, [-9, 9, -9]],
        ]),
      },
    );
    expect(seen.size).toBeGreaterThan(4);
  });

  it.each([
    ["a token with a custom check", false, "policy policy-rejected"],
    ["a pair with a custom check", true, "policy policy-rejected"],
    ["a pair", true, ""],
  ])("on %s, as keys and status change", async (_, isPair, checkError) => {
    let verdict = true;
    const changes = {
      wait: (own) => own.advance(200),
      "set the clock back": (own) => own.advance(-200),
      suspend: (own) =>
        own.publishList("suspension", [DEVELOPER_INDEX], { validFrom: own.now.toISOString() }),
      reinstate: (own) => own.publishList("suspension", [], { validFrom: own.now.toISOString() }),
      "remove the key": (own) => own.publishKeys(testKey("key-2")),
      "replace the key": (own) => own.publishKeys({ ...testKey("key-2"), name: "key-1" }),
      "restore the key": (own) => own.publishKeys(own.key),
      "turn the check": () => {
        verdict = !verdict;
      },
    };
    const own = new FakeIssuer();
    const policy = checkError ? { check: () => verdict } : {};
    const options = { keyCacheSeconds: 300, statusCacheSeconds: 100, policy };
    const [keeping, fresh] = [own.verifier(options), own.verifier({ ...options, tokenCacheSize: 0 })];
    const [token, seen] = [own.token(), new Set()];
    const agentToken = own.token(agent());
    const verify = (verifier) =>
      isPair ? verifier.verifyChain(agentToken, { developer: token }) : verifier.verify(token);
    for (const change of fc.sample(fc.constantFrom(...Object.keys(changes)), { seed: 20, numRuns: 200 })) {
      changes[change](own);
      for (let sighting = 0; sighting < 2; sighting++) {
        const result = await verify(keeping);
        expect(result).toEqual(await verify(fresh));
        seen.add(codesOf(result).join());
        result.warnings.push("a caller's own note");
      }
    }
    expect([...seen]).toEqual(
      expect.arrayContaining([
        "",
        "status suspended",
        "key unknown-key",
        "signature bad-signature",
        checkError,
      ]),
    );
  });
});

it("validates a returning token again only when the clock crosses a turn", async () => {
  const issuer = new FakeIssuer();
  const [token, verifier] = [issuer.token(), issuer.verifier(LONG_CACHES)];
  const validate = vi.spyOn(developerCredential, "validate");
  onTestFinished(() => validate.mockRestore());
  for (let minute = 0; minute < 60; minute++) {
    issuer.advance(60.001);
    expect(codesOf(await verifier.verify(token))).toEqual([]);
  }
  expect(validate.mock.calls.length).toBeGreaterThan(1);
  expect(validate.mock.calls.length).toBeLessThan(6);
});

it("judges a known agent afresh with another developer, or with a nonce", async () => {
  const issuer = new FakeIssuer();
  const verifier = issuer.verifier({ audience: "did:web:shop.example" });
  const [token, own] = [issuer.token(agent()), issuer.token()];
  const other = issuer.token({ ...developer(), credentialId: "00000000-0000-4000-8000-000000000000" });
  const errors = async (options) => codesOf(await verifier.verifyChain(token, options));
  for (let sighting = 0; sighting < 4; sighting++) {
    expect(await errors({ developer: own })).toEqual([]);
    expect(await errors({ developer: other })).toEqual(["policy developer-mismatch"]);
    expect(await errors({ developer: own, nonce: "n" })).toEqual(["claims key-binding-required"]);
  }
});

it("keeps findings within the second for a definition that names no offsets", () => {
  const definition = { ...developerCredential, clockOffsets: undefined };
  const turns = new ClockTurns({ definition, body: TIMES, claims: {} }, { clockSkew: 0 });
  expect([100, 250, 300, 900].map((now) => turns.findSpan(5000 + now))).toEqual([
    { first: 5001, last: 5249 },
    { first: 5250, last: 5250 },
    { first: 5251, last: 5499 },
    { first: 5502, last: 5999 },
  ]);
});

it("checks a presentation's signature once, and never takes it for a whole token or a bound one", async () => {
  const issuer = new FakeIssuer();
  const verifier = issuer.verifier({ audience: "did:web:shop.example" });
  const issued = await issue(issuer);
  const [token, shown] = [issuer.token(), await present(issued, { fields: ["legalName"] })];
  const first = await verifier.verifyPresentation(shown);
  expect([first.valid, (await verifier.verify(token)).valid]).toEqual([true, true]);
  const checks = vi.spyOn(platform, "verify");
  onTestFinished(() => checks.mockRestore());
  for (let sighting = 0; sighting < 3; sighting++) {
    expect(await verifier.verifyPresentation(shown)).toEqual(first);
    expect(codesOf(await verifier.verifyPresentation(shown, { nonce: "n" }))).toEqual([
      "claims key-binding-required",
    ]);
    expect(codesOf(await verifier.verify(shown))).toEqual(["parse unsupported-type"]);
    expect((await verifier.verify(token)).valid).toBe(true);
    expect((await verifier.verifyPresentation(token)).errors).toMatchObject([{ step: "parse" }]);
  }
  expect(checks).not.toHaveBeenCalled();
  const other = await verifier.verifyPresentation(await present(issued, { fields: ["kybTier"] }));
  expect([other.credential.legalName, other.credential.kybTier]).toEqual([undefined, developer().kybTier]);
});
