import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { changed } from "../credentials/variants.js";
import { codesOf, DID_URL, developer, FakeIssuer, REVOCATIONS, testKey } from "./kit.js";

const RUNS = { seed: 4, numRuns: 300 };

/** The dotted path to every value inside another. */
const pathsIn = (value): string[] =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, part]) => [key, ...pathsIn(part).map((path) => `${key}.${path}`)])
    : [];

const awkward = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(undefined, null, { toString: 1, valueOf: 1 }, [[]], "__proto__"),
);
const changeTo = (...paths: string[]) =>
  fc.tuple(fc.constantFrom(...paths), awkward).map(([path, value]) => ({ [path]: value }));

function expectVerdict(result) {
  expect(result.valid).toBe(result.errors.length === 0);
  expect(result.errors.map(({ code }) => code)).not.toContain("internal-error");
}

describe.each(["EdDSA", "ES256"])("under %s", async (alg) => {
  const issuer = new FakeIssuer(testKey("key-1", alg));
  const verifier = issuer.verifier();
  const { token, credential } = await issuer.sign();

  it("no token with a character added, dropped or replaced is accepted", async () => {
    expect(codesOf(await verifier.verify(token))).toEqual([]);
    // The header and the signature are short, and would seldom be hit by chance.
    const place = fc.oneof(
      fc.nat(token.length - 1),
      fc.nat(token.indexOf(".")),
      fc.nat(87).map((back) => token.length - 1 - back),
    );
    const character = fc.constantFrom("", ..."ABQgw09-_+/=.~ é");
    await fc.assert(
      fc.asyncProperty(place, fc.nat(1), character, async (at, dropped, added) => {
        const altered = token.slice(0, at) + added + token.slice(at + dropped);
        fc.pre(altered.trim() !== token);
        const result = await verifier.verify(altered);
        expectVerdict(result);
        expect(result.valid).toBe(false);
      }),
      RUNS,
    );
  });

  it("no bare credential with a value changed is accepted", async () => {
    expect(codesOf(await verifier.verify(credential))).toEqual([]);
    await fc.assert(
      fc.asyncProperty(changeTo(...pathsIn(credential)), async (change) => {
        const altered = changed(credential, change);
        fc.pre(JSON.stringify(altered) !== JSON.stringify(credential));
        const result = await verifier.verify(altered);
        expectVerdict(result);
        expect(result.valid).toBe(false);
      }),
      RUNS,
    );
  });
});

describe("nothing throws or trips a step", () => {
  it("whatever the input", async () => {
    const verifier = new FakeIssuer().verifier();
    const loop = {};
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const hostile = [
      Object.assign(loop, { loop }),
      proxy,
      Symbol(),
      { toJSON: () => undefined },
      `{"a":${"[".repeat(99_999)}${"]".repeat(99_999)}}`,
    ];
    const anything = fc.oneof(
      fc.anything({ withBigInt: true, withTypedArray: true, withNullPrototype: true }),
      fc.json(),
      fc.string({ unit: "binary" }),
    );
    for (const input of [...hostile, ...fc.sample(anything, RUNS)]) {
      for (const result of [
        await verifier.verify(input),
        await verifier.verifyChain(input, { developer: input }),
      ]) {
        expectVerdict(result);
        expect(result.valid).toBe(false);
      }
    }
  });

  it("whatever a trusted issuer signs", async () => {
    const issuer = new FakeIssuer();
    const verifier = issuer.verifier({
      policy: { minKybTier: "tier_1_basic", minAssurance: "self_attested" },
    });
    const changes = fc.oneof(
      changeTo("alg", "typ", "kid", "crit").map((header) => ({ header })),
      changeTo("iss", "sub", "jti", "nbf", "exp", "aud", "cnf", "vc").map((claims) => ({ claims })),
      changeTo(...pathsIn(developer())).map((change) => ({ claims: { vc: developer(change) } })),
    );
    await fc.assert(
      fc.asyncProperty(changes, async (change) =>
        expectVerdict(await verifier.verify(issuer.token(developer(), change))),
      ),
      { ...RUNS, numRuns: 600 },
    );
  });

  it("whatever a trusted issuer serves", async () => {
    const issuer = new FakeIssuer();
    const token = issuer.token();
    const document = issuer.documents[DID_URL];
    const list = JSON.parse(Buffer.from(issuer.documents[REVOCATIONS].split(".")[1], "base64url").toString());
    const listPaths = [...pathsIn(list), "iss", "exp", "vc", "validFrom", "credentialSubject.ttl"];
    const changes = fc.oneof(
      fc.tuple(changeTo(...pathsIn(document)), fc.constant({})),
      fc.tuple(fc.constant({}), changeTo(...listPaths)),
    );
    await fc.assert(
      fc.asyncProperty(changes, async ([ofDocument, ofList]) => {
        issuer.documents[DID_URL] = changed(document, ofDocument);
        issuer.publishList("revocation", [], ofList);
        expectVerdict(await issuer.verifier().verify(token));
      }),
      { ...RUNS, numRuns: 200 },
    );
  });
});
