import { describe, expect, it } from "vitest";
import { checkStatus, prepareInquiries } from "../../packages/verify/src/steps/status.js";
import { createContext } from "../../packages/verify/src/verifier/context.js";
import { runSteps } from "../../packages/verify/src/verifier/pipeline.js";
import { resolveSettings } from "../../packages/verify/src/verifier/settings.js";
import {
  codesOf,
  DEVELOPER_INDEX,
  DID_URL,
  developer,
  FakeIssuer,
  ISSUER,
  LEGACY_LIST,
  REVOCATIONS,
  SUSPENSIONS,
  testKey,
} from "./kit.js";

const UNKNOWN = ["status status-unknown"];
const REVOKED = ["status revoked"];
const SUSPENDED = ["status suspended"];
const [SET, CLEAR] = [[DEVELOPER_INDEX], []];

/** An issuer, and one verifier that watches it, with its context laid open. */
function watch(options = {}) {
  const issuer = new FakeIssuer();
  const context = createContext(
    resolveSettings({ trustedIssuers: [ISSUER], fetch: issuer.fetch, now: () => issuer.now, ...options }),
  );
  const run = (changes = {}) =>
    runSteps(issuer.token(developer(changes)), { role: "alone", form: "credential" }, context);
  const errors = async (changes = {}) => codesOf(await run(changes));
  const evictLists = async () => {
    for (let index = 0; index < 1000; index++)
      await context.statusLists.load(`filler ${index}`, async () => ({ bits: [0], ttl: 0, validUntil: 0 }));
  };
  return { issuer, context, run, errors, evictLists };
}

describe.each([300, 0])("with statusCacheSeconds %d", (statusCacheSeconds) => {
  const [EARLIER, LATER] = [{ iat: 100 }, { iat: 200 }];
  const [AHEAD, FURTHER] = [{ iat: 9e9 }, { iat: 9e9 + 1 }];

  it.each([
    ["revocation", SET, LATER, CLEAR, EARLIER, REVOKED],
    ["revocation", SET, LATER, CLEAR, LATER, REVOKED],
    ["revocation", SET, LATER, CLEAR, {}, REVOKED],
    ["revocation", SET, {}, CLEAR, {}, REVOKED],
    ["revocation", SET, EARLIER, CLEAR, LATER, []],
    ["revocation", CLEAR, LATER, SET, EARLIER, REVOKED],
    ["revocation", CLEAR, LATER, CLEAR, EARLIER, []],
    ["suspension", SET, LATER, CLEAR, EARLIER, SUSPENDED],
    ["suspension", SET, { validFrom: "2026-11-02" }, CLEAR, { validFrom: "2026-11-01" }, SUSPENDED],
    ["suspension", SET, LATER, CLEAR, LATER, []],
    ["suspension", SET, EARLIER, CLEAR, LATER, []],
    ["suspension", CLEAR, LATER, SET, EARLIER, SUSPENDED],
    ["suspension", CLEAR, AHEAD, SET, LATER, SUSPENDED],
    ["suspension", CLEAR, LATER, SET, AHEAD, SUSPENDED],
    ["suspension", CLEAR, LATER, CLEAR, AHEAD, []],
    ["suspension", SET, AHEAD, CLEAR, LATER, []],
    ["suspension", SET, LATER, CLEAR, AHEAD, SUSPENDED],
    ["suspension", SET, AHEAD, CLEAR, FURTHER, []],
    ["suspension", SET, FURTHER, CLEAR, AHEAD, SUSPENDED],
    ["revocation", SET, LATER, CLEAR, AHEAD, REVOKED],
    ["revocation", SET, AHEAD, CLEAR, LATER, REVOKED],
  ])(
    "a %s list of %j with %j, then one of %j with %j, gives %j",
    async (purpose, first, from, second, to, codes) => {
      const { issuer, errors } = watch({ statusCacheSeconds });
      issuer.publishList(purpose, first, from);
      await errors();
      issuer.publishList(purpose, second, to);
      for (let round = 0; round < 2; round++) {
        issuer.advance(300);
        expect(await errors()).toEqual(codes);
      }
    },
  );

  it.each([EARLIER, LATER, AHEAD])(
    "a revocation that was never asked about outlasts a list with %j",
    async (date) => {
      const { issuer, errors } = watch({ statusCacheSeconds });
      issuer.publishList("revocation", [5], LATER);
      expect(await errors()).toEqual([]);
      issuer.publishList("revocation", CLEAR, date);
      issuer.advance(300);
      expect(await errors({ "status.0.statusListIndex": "5" })).toEqual(REVOKED);
    },
  );

  it.each([
    [EARLIER, UNKNOWN],
    [LATER, []],
  ])("once a list has left the cache, one with %j undoes no revocation", async (date, ofAnother) => {
    const { issuer, errors, evictLists } = watch({ statusCacheSeconds });
    issuer.publishList("revocation", SET, LATER);
    await errors();
    await evictLists();
    issuer.publishList("revocation", CLEAR, date);
    expect(await errors()).toEqual(REVOKED);
    expect(await errors({ "status.0.statusListIndex": "5" })).toEqual(ofAnother);
  });

  it.each([
    ["revocation", REVOCATIONS, REVOKED],
    ["suspension", SUSPENSIONS, SUSPENDED],
  ])(
    "a %s outlasts an outage and an expired list, where unknown is only a warning",
    async (purpose, url, codes) => {
      const { issuer, run } = watch({ statusCacheSeconds, unknownStatus: "warn" });
      issuer.publishList(purpose, SET);
      await run();
      for (const fail of [
        () => delete issuer.documents[url],
        () => issuer.publishList(purpose, CLEAR, { exp: 1 }),
      ]) {
        fail();
        issuer.advance(300);
        const result = await run();
        expect([codesOf(result), codesOf(result, "warnings")]).toEqual([codes, ["status status-stale"]]);
      }
    },
  );

  it("a legacy list's word outlasts an outage, but not its next copy", async () => {
    const { issuer, errors } = watch({ statusCacheSeconds, unknownStatus: "warn" });
    for (const [list, codes] of [
      [{ revokedCredentials: [developer().credentialId] }, REVOKED],
      [undefined, REVOKED],
      [{ revokedCredentials: [] }, []],
      [undefined, []],
    ]) {
      issuer.documents[LEGACY_LIST] = list;
      issuer.advance(300);
      expect(await errors({ status: undefined })).toEqual(codes);
    }
  });
});

describe("a list and the key that signed it", () => {
  const listKey = testKey("lists");

  /** The keys are fetched at 0 s, and the list at 299 s. */
  async function cacheList(options = {}, changes = {}) {
    const watched = watch(options);
    const { issuer, errors } = watched;
    issuer.publishKeys(issuer.key, listKey);
    issuer.publishList("revocation", CLEAR, changes);
    issuer.resignList(REVOCATIONS, { key: listKey });
    await errors({ status: undefined });
    issuer.advance(299);
    expect(await errors()).toEqual([]);
    return watched;
  }

  it.each([{}, { staleStatusSeconds: 3600 }])("end together, under %j", async (options) => {
    const { issuer, errors } = await cacheList(options);
    issuer.publishKeys(issuer.key);
    expect(await errors()).toEqual([]);
    issuer.advance(1);
    expect(await errors()).toEqual(UNKNOWN);
  });

  it("end together when the keys are fetched early, and the kid names another key", async () => {
    const { issuer, errors } = await cacheList({ keyCacheSeconds: 3600 });
    issuer.publishKeys(issuer.key, { ...testKey("other"), name: listKey.name });
    issuer.key = { ...issuer.key, name: "unlisted" };
    await errors();
    issuer.key = testKey("key-1");
    expect(await errors()).toEqual(UNKNOWN);
  });

  it("serve on without a second fetch while the key is still listed", async () => {
    const { issuer, errors } = await cacheList({ keyCacheSeconds: 0 });
    expect(await errors()).toEqual([]);
    expect(issuer.requestsFor(REVOCATIONS)).toBe(1);
  });

  it("leave no date behind that would shut out the next key's lists", async () => {
    const { issuer, errors } = await cacheList({}, { iat: 9_000_000_000 });
    issuer.publishKeys(issuer.key);
    issuer.publishList("revocation", CLEAR, { iat: 100 });
    issuer.advance(1);
    expect(await errors()).toEqual([]);
  });
});

it.each([
  ["revocation", REVOCATIONS, REVOKED],
  ["suspension", SUSPENSIONS, SUSPENDED],
])("a %s dated years ahead ends with the key that signed it", async (purpose, url, codes) => {
  const { issuer, errors } = watch();
  const key = testKey("leaked");
  issuer.publishKeys(issuer.key, key);
  issuer.publishList(purpose, SET, { iat: 9e9 });
  issuer.resignList(url, { key });
  expect(await errors()).toEqual(codes);
  issuer.publishKeys(issuer.key);
  issuer.publishList(purpose, CLEAR, { iat: 100 });
  issuer.advance(300);
  expect(await errors()).toEqual([]);
});

it("a date that was ahead does not bind once the clock has passed it", async () => {
  const { issuer, errors } = watch();
  const start = Math.floor(issuer.now.getTime() / 1000);
  issuer.publishList("suspension", SET, { iat: start + 3600 });
  expect(await errors()).toEqual(SUSPENDED);
  issuer.publishList("suspension", CLEAR, { iat: start + 400 });
  issuer.advance(7200);
  expect(await errors()).toEqual([]);
});

describe("fetched JSON", () => {
  const id = developer().credentialId;

  it.each([
    [{ revokedCredentials: [`URN:UUID:${id}`] }, REVOKED],
    [{ revokedCredentials: [], suspendedCredentials: [id] }, REVOKED],
    [{ revokedCredentials: [], suspendedCredentials: [{ id }] }, UNKNOWN],
    [`{"revokedCredentials":["${id}"],"revokedCredentials":[]}`, UNKNOWN],
  ])("that is the legacy list %j gives %j", async (list, codes) => {
    const { issuer, errors } = watch();
    issuer.documents[LEGACY_LIST] = list;
    expect(await errors({ status: undefined })).toEqual(codes);
  });

  it("gives no keys when a DID document or a JWKS repeats a name", async () => {
    const jwks = "https://issuer.example/jwks.json";
    for (const trusted of [ISSUER, { did: ISSUER, jwks }]) {
      const { issuer, errors } = watch({ trustedIssuers: [trusted] });
      issuer.documents[jwks] = { keys: [{ ...issuer.key.publicJwk, kid: issuer.kid }] };
      for (const url of [DID_URL, jwks])
        issuer.documents[url] = JSON.stringify(issuer.documents[url]).replace('"kty"', '"kty":"EC","kty"');
      expect(await errors()).toEqual(["key keys-unavailable"]);
    }
  });
});

it("answers from cached lists and keys without a promise", async () => {
  const { issuer, context, run } = watch();
  const { token } = await run();
  const inquiries = prepareInquiries(token, { did: ISSUER }, context);
  expect(checkStatus(inquiries, token, context, issuer.now.getTime())).toEqual({
    errors: [],
    warnings: [],
  });
});
