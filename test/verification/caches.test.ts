import { describe, expect, it } from "vitest";
import { Cache } from "../../packages/verify/src/network/cache.js";
import { NOW } from "../credentials/variants.js";
import { codesOf, DEVELOPER_INDEX, DID_URL, FakeIssuer, REVOCATIONS, SUSPENSIONS, testKey } from "./kit.js";

describe.each([undefined, 0])("with tokenCacheSize %s, a token that was accepted", (tokenCacheSize) => {
  it.each([
    ["it expires", (issuer) => issuer.advance(366 * 86_400), "claims expired"],
    ["its key is removed", (issuer) => issuer.publishKeys(testKey("key-2")), "key unknown-key"],
    [
      "its kid names a new key",
      (issuer) => issuer.publishKeys({ ...testKey("key-2"), name: "key-1" }),
      "signature bad-signature",
    ],
    ["it is revoked", (issuer) => issuer.publishList("revocation", [DEVELOPER_INDEX]), "status revoked"],
    ["its screening grows old", (issuer) => issuer.advance(30 * 86_400), "policy policy-unmet"],
    ["the check changes its mind", (_, verdict) => verdict.fill(false), "policy policy-rejected"],
  ])("is rejected once %s", async (_, change, error) => {
    const issuer = new FakeIssuer();
    const verdict = [true];
    const policy = { maxScreeningAgeDays: { sanctions: 30 }, check: () => verdict[0] };
    const verifier = issuer.verifier({ tokenCacheSize, keyCacheSeconds: 0, statusCacheSeconds: 0, policy });
    const token = issuer.token();
    expect(codesOf(await verifier.verify(token))).toEqual([]);
    change(issuer, verdict);
    expect(codesOf(await verifier.verify(token))).toEqual([error]);
    expect(codesOf(await verifier.verify(token))).toEqual([error]);
  });
});

it("makes one request for each URL, however many verifications wait", async () => {
  const issuer = new FakeIssuer();
  const verifier = issuer.verifier();
  const token = issuer.token();
  const results = await Promise.all(Array.from({ length: 50 }, () => verifier.verify(token)));
  expect(results.filter(({ valid }) => valid)).toHaveLength(50);
  expect(issuer.requests).toEqual([DID_URL, REVOCATIONS, SUSPENSIONS]);
});

it("lets a slow verification use what a later one has fetched", async () => {
  const issuer = new FakeIssuer();
  const { credential } = await issuer.sign();
  const [token, verifier] = [issuer.token(), issuer.verifier()];
  // A bare credential is hashed first, so the token overtakes it.
  const slow = verifier.verify(credential);
  issuer.advance(1);
  const results = await Promise.all([slow, verifier.verify(token)]);
  expect(results.map(({ valid }) => valid)).toEqual([true, true]);
  expect(issuer.requests).toEqual([DID_URL, REVOCATIONS, SUSPENSIONS]);
});

it("fetches again after the clock is set back", async () => {
  const issuer = new FakeIssuer();
  const verifier = issuer.verifier();
  await verifier.verify(issuer.token());
  issuer.advance(-3600);
  await verifier.verify(issuer.token());
  expect(issuer.requestsFor(REVOCATIONS)).toBe(2);
});

it.each([
  [1001, 1],
  [5, 15_000_000],
])("forgets the oldest of %d documents of %d bytes", async (count, size) => {
  const cache = new Cache(() => NOW.getTime(), { lifetimeOf: () => 1000, sizeOf: () => size });
  for (let index = 0; index < count; index++) await cache.load(`url-${index}`, async () => index);
  expect([cache.get("url-0"), cache.get("url-1")]).toEqual([undefined, 1]);
});
