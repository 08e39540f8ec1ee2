import { describe, expect, it, onTestFinished, vi } from "vitest";
import { Cache } from "../../packages/verify/src/network/cache.js";
import { platform } from "../../packages/verify/src/platform/node.js";
import { NOW } from "../credentials/variants.js";
import {
  agent,
  codesOf,
  DEVELOPER_INDEX,
  DID_URL,
  developer,
  FakeIssuer,
  REVOCATIONS,
  SUSPENSIONS,
  testKey,
} from "./kit.js";

describe.each([
  [undefined, 1],
  [undefined, 2],
  [undefined, 3],
  [0, 1],
])("with tokenCacheSize %s, a token that was accepted %d times", (tokenCacheSize, times) => {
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
    for (let time = 0; time < times; time++) expect(codesOf(await verifier.verify(token))).toEqual([]);
    change(issuer, verdict);
    expect(codesOf(await verifier.verify(token))).toEqual([error]);
    expect(codesOf(await verifier.verify(token))).toEqual([error]);
  });
});

describe("the token cache", () => {
  const issuer = new FakeIssuer();
  const token = issuer.token();
  const [header, payload, signature] = token.split(".");

  it.each([
    [
      "payload",
      [header, issuer.token({ ...developer(), legalName: "Other Example" }).split(".")[1], signature],
    ],
    ["credential", [...issuer.token(agent()).split(".", 2), signature]],
    ["start of its signature", [header, payload, (signature[0] === "A" ? "B" : "A") + signature.slice(1)]],
  ])("does not take a text with the same ending and another %s for a known token", async (_, parts) => {
    const verifier = issuer.verifier();
    const altered = parts.join(".");
    expect(altered.slice(-24)).toBe(token.slice(-24));
    for (let sighting = 0; sighting < 3; sighting++) {
      expect(await verifier.verify(token)).toMatchObject({
        credential: { legalName: developer().legalName },
      });
      expect(codesOf(await verifier.verify(altered))).toEqual(["signature bad-signature"]);
    }
  });

  it.each([
    ["a compact token", async () => token],
    ["a flattened token", async () => ({ protected: header, payload, signature })],
    ["a bare credential", async () => (await issuer.sign()).credential],
  ])("gives %s the same frozen result each time, and checks its signature once", async (_, make) => {
    const [input, verifier] = [await make(), issuer.verifier()];
    const first = await verifier.verify(input);
    expect(first.valid).toBe(true);
    const checks = vi.spyOn(platform, "verify");
    onTestFinished(() => checks.mockRestore());
    for (let sighting = 2; sighting <= 4; sighting++) {
      const result = await verifier.verify(input);
      expect(result).toEqual(first);
      expect(Object.isFrozen(result.credential.registeredAddress)).toBe(true);
      result.warnings.push("a caller's own note");
    }
    expect(checks).not.toHaveBeenCalled();
  });
});

it("judges each of many tokens by its own bytes, whether they fit the shared buffer or not", async () => {
  const issuer = new FakeIssuer();
  const tokens = [0, 10, 20_000, 30_000, 0].flatMap((length) => {
    const [good, other] = ["a", "b"].map((letter) =>
      issuer.token(developer(), { claims: { note: `é${letter.repeat(length + 1)}` } }),
    );
    return [good, [...other.split(".", 2), good.split(".")[2]].join(".")];
  });
  const verifier = issuer.verifier({ tokenCacheSize: 0 });
  const expected = tokens.map((_, index) => (index % 2 === 0 ? [] : ["signature bad-signature"]));
  expect((await Promise.all(tokens.map(verifier.verify))).map((result) => codesOf(result))).toEqual(expected);
  for (const [index, token] of tokens.entries())
    expect(codesOf(await verifier.verify(token))).toEqual(expected[index]);
});

it("waits for keys and lists where the global Promise has been replaced", async () => {
  const issuer = new FakeIssuer();
  const { credential } = await issuer.sign();
  issuer.publishList("suspension", [DEVELOPER_INDEX]);
  vi.stubGlobal("Promise", class extends Promise<unknown> {});
  const errors = await issuer.errors(credential).finally(() => vi.unstubAllGlobals());
  expect(errors).toEqual(["status suspended"]);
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
  const cache = new Cache(() => NOW.getTime(), { lifetime: () => 1000, weigh: () => size });
  for (let index = 0; index < count; index++) await cache.load(`url-${index}`, async () => index);
  expect([cache.get("url-0"), cache.get("url-1")]).toEqual([undefined, 1]);
});
