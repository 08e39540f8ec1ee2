import { didKeyOf } from "@beltic/issuer";
import { developerCredential } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import {
  codesOf,
  DEVELOPER_INDEX,
  developer,
  encodedList,
  FakeIssuer,
  ISSUER,
  jws,
  LEGACY_LIST,
  REVOCATIONS,
  SUSPENSIONS,
  testKey,
} from "./kit.js";

const UNKNOWN = ["status status-unknown"];
const REVOKED = ["status revoked"];

it.each([
  [[], [], []],
  [[DEVELOPER_INDEX - 1, DEVELOPER_INDEX + 1], [], []],
  [[DEVELOPER_INDEX], [], REVOKED],
  [[], [DEVELOPER_INDEX], ["status suspended"]],
  [[DEVELOPER_INDEX], [DEVELOPER_INDEX], REVOKED],
])("with %j revoked and %j suspended finds %j", async (revoked, suspended, errors) => {
  const issuer = new FakeIssuer();
  issuer.publishList("revocation", revoked);
  issuer.publishList("suspension", suspended);
  expect(await issuer.errors()).toEqual(errors);
});

it.each(["revoked", "suspended"])("believes a credential that says it is %s", async (credentialStatus) => {
  const issuer = new FakeIssuer();
  expect(await issuer.errors(issuer.token(developer({ credentialStatus })))).toEqual([
    `status ${credentialStatus}`,
  ]);
});

describe("an entry", () => {
  it.each([
    [{ statusListIndex: 5 }, REVOKED],
    [{ statusListIndex: "131071" }, []],
    ...["abc", "5x", "", "-1", -1, "1e1", "131072", String(2 ** 32 + 6), "9".repeat(400)].map(
      (statusListIndex) => [{ statusListIndex }, UNKNOWN],
    ),
    [{ statusSize: 2 }, UNKNOWN],
    [{ statusPurpose: "other" }, UNKNOWN],
    [{ statusPurpose: "refresh", statusListIndex: "5" }, []],
    [{ type: "StatusList2021Entry" }, UNKNOWN],
    [{ statusListCredential: SUSPENSIONS }, UNKNOWN],
  ])("with %j gives %j", async (changes, errors) => {
    const issuer = new FakeIssuer();
    issuer.publishList("revocation", [5]);
    const status = { ...developer().status[0], ...changes };
    expect(await issuer.errors(issuer.token(developer({ status })))).toEqual(errors);
  });
});

describe("status beside the credential", () => {
  const entry = { ...developer().status[0], statusListIndex: "5" };

  it.each([
    [{ status: entry }, REVOKED],
    [{ credentialStatus: [entry] }, REVOKED],
    [{ status: { ...entry, statusListIndex: "6" } }, []],
    [{ status: "revoked" }, REVOKED],
    [{ credentialStatus: "suspended" }, ["status suspended"]],
    [{ credentialStatus: "expired" }, ["status not-active"]],
    [{ status: "active", credentialStatus: null }, []],
    [{ revocationListUrl: LEGACY_LIST }, REVOKED],
    [{ revocationListUrl: [LEGACY_LIST] }, UNKNOWN],
    [{ status: { status_list: { idx: 5, uri: REVOCATIONS } } }, UNKNOWN],
    [{ status: { type: "RevocationList2020Status", statusPurpose: "refresh" } }, UNKNOWN],
    [{ status: { ...entry, statusPurpose: ["revocation"] } }, UNKNOWN],
    ...[REVOCATIONS, 0, false, {}, [null], [[entry]]].map((status) => [{ status }, UNKNOWN]),
    [{ credentialStatus: 1 }, UNKNOWN],
  ])("as %j gives %j", async (claims, errors) => {
    const issuer = new FakeIssuer();
    issuer.publishList("revocation", [5]);
    issuer.documents[LEGACY_LIST] = { revokedCredentials: [developer().credentialId] };
    expect(await issuer.errors(issuer.token(developer(), { claims }))).toEqual(errors);
  });

  it("is read from a Status List 2021", async () => {
    const issuer = new FakeIssuer();
    const changes = { type: ["StatusList2021Credential"], "credentialSubject.type": "StatusList2021" };
    issuer.publishList("revocation", [5], changes);
    const claims = { status: { ...entry, type: "StatusList2021Entry" } };
    expect(await issuer.errors(issuer.token(developer({ status: undefined }), { claims }))).toEqual(REVOKED);
  });

  it("does not replace the credential's own legacy list", async () => {
    const issuer = new FakeIssuer();
    issuer.documents[LEGACY_LIST] = { revokedCredentials: [developer().credentialId] };
    const token = issuer.token(developer({ status: undefined }), { claims: { status: entry } });
    expect(await issuer.errors(token)).toEqual(REVOKED);
  });

  it("with too many entries is unknown, and a revocation among the first still counts", async () => {
    const issuer = new FakeIssuer();
    const token = issuer.token(developer(), { claims: { status: Array(15).fill(entry) } });
    expect(await issuer.errors(token)).toEqual(UNKNOWN);
    issuer.publishList("revocation", [5]);
    expect(await issuer.errors(token, { unknownStatus: "warn" })).toEqual(REVOKED);
  });
});

describe("a list", () => {
  it.each([
    ["its issuer as an object", { issuer: { id: ISSUER } }, []],
    ["several purposes", { "credentialSubject.statusPurpose": ["suspension", "revocation"] }, []],
    ["no id", { id: undefined }, []],
    ["another issuer", { issuer: "did:web:other.example" }, UNKNOWN],
    ["an iss that is not its issuer", { iss: "did:web:other.example" }, UNKNOWN],
    ["no issuer", { issuer: undefined }, UNKNOWN],
    ["the id of another list", { id: `${REVOCATIONS}/2` }, UNKNOWN],
    ["the jti of another list", { jti: `${REVOCATIONS}/2` }, UNKNOWN],
    [
      "a urn as jti, and another list as sub",
      { id: undefined, jti: "urn:uuid:1", sub: `${REVOCATIONS}/2#list` },
      UNKNOWN,
    ],
    ["a urn as jti, and itself as sub", { id: undefined, jti: "urn:uuid:1", sub: `${REVOCATIONS}#list` }, []],
    ["the subject of another list", { "credentialSubject.id": `${REVOCATIONS}/2#list` }, UNKNOWN],
    ["an http id of another list", { id: "http://issuer.example/status/2" }, UNKNOWN],
    ["a relative id of another list", { id: "/status/2" }, UNKNOWN],
    ["an id that is not text", { id: [`${REVOCATIONS}/2`] }, UNKNOWN],
    ["the type of an ordinary credential", { type: ["VerifiableCredential"] }, UNKNOWN],
    ["no type", { type: undefined }, UNKNOWN],
    ["a status of its own", { credentialStatus: developer().status[1] }, UNKNOWN],
    ["an expirationDate that has passed", { expirationDate: "2026-11-30T00:00:00Z" }, UNKNOWN],
    [
      "a subject whose validUntil has passed",
      { "credentialSubject.validUntil": "2026-11-30T00:00:00Z" },
      UNKNOWN,
    ],
    ["an iat that is none", { iat: "today" }, UNKNOWN],
    ["another purpose", { "credentialSubject.statusPurpose": "suspension" }, UNKNOWN],
    ["a validUntil that has passed", { validUntil: "2026-11-30T00:00:00Z" }, UNKNOWN],
    ["an exp that has passed", { exp: 1 }, UNKNOWN],
    ["a validFrom still to come", { validFrom: "2026-12-02T00:00:00Z" }, UNKNOWN],
    ["a date that is none", { validUntil: "soon" }, UNKNOWN],
    ["two bits for each credential", { "credentialSubject.statusSize": 2 }, UNKNOWN],
    ["bits that are not gzip", { "credentialSubject.encodedList": "uAAAA" }, UNKNOWN],
    ["too few bits", { "credentialSubject.encodedList": encodedList([], 80_000) }, UNKNOWN],
    [
      "too few bits, and ours set",
      { "credentialSubject.encodedList": encodedList([DEVELOPER_INDEX], 80_000) },
      REVOKED,
    ],
    [
      "over 16 MB once unpacked",
      { "credentialSubject.encodedList": encodedList([], 8 * 20_000_000) },
      UNKNOWN,
    ],
  ])("with %s", async (_, changes, errors) => {
    const issuer = new FakeIssuer();
    issuer.publishList("revocation", [], changes);
    expect(await issuer.errors()).toEqual(errors);
  });

  it.each([
    ["JWT", []],
    [undefined, []],
    [developerCredential.mediaType, UNKNOWN],
  ])("with the typ %s gives %j", async (typ, errors) => {
    const issuer = new FakeIssuer();
    issuer.resignList(REVOCATIONS, { header: { typ } });
    expect(await issuer.errors()).toEqual(errors);
  });

  it.each([
    [{ credentialSubject: {} }, "the server sent JSON, not a list signed as a compact JWT"],
    ["<html>", "the server sent HTML or XML"],
    [jws({ kid: "#gone" }, { iss: ISSUER }, testKey("gone")), `lists no key "${ISSUER}#gone"`],
  ])("that is unfit has its fault %# named", async (list, cause) => {
    const issuer = new FakeIssuer();
    issuer.documents[REVOCATIONS] = list;
    const { errors } = await issuer.verifier().verify(issuer.token());
    expect(errors).toMatchObject([{ code: "status-unknown", message: expect.stringContaining(cause) }]);
  });

  it("that is cached for one issuer does not answer for another", async () => {
    const issuer = new FakeIssuer();
    const key = testKey("other");
    const did = didKeyOf(key.publicJwk);
    const other = new FakeIssuer({ ...key, name: did.slice("did:key:".length) }, did);
    const verifier = issuer.verifier({ trustedIssuers: [ISSUER, did] });
    expect(codesOf(await verifier.verify(issuer.token()))).toEqual([]);
    expect(codesOf(await verifier.verify(other.token()))).toEqual([...UNKNOWN, ...UNKNOWN]);
  });

  it("counts for nothing unsigned, or signed by another key", async () => {
    const issuer = new FakeIssuer();
    const forged = new FakeIssuer({ ...testKey("other"), name: "key-1" }).publishList("revocation");
    for (const list of [forged, Buffer.from(forged.split(".")[1], "base64url").toString()]) {
      issuer.documents[REVOCATIONS] = list;
      expect(await issuer.errors()).toEqual(UNKNOWN);
    }
  });

  it("may come from a status issuer that the verifier names, who cannot issue credentials", async () => {
    const issuer = new FakeIssuer();
    const key = testKey("status");
    const did = didKeyOf(key.publicJwk);
    const service = new FakeIssuer({ ...key, name: did.slice("did:key:".length) }, did);
    issuer.documents[REVOCATIONS] = service.publishList("revocation", [DEVELOPER_INDEX]);
    const named = { trustedIssuers: [{ did: ISSUER, statusIssuers: [did] }] };
    expect(await issuer.errors(issuer.token(), { trustedIssuers: [ISSUER, did] })).toEqual(UNKNOWN);
    expect(await issuer.errors(issuer.token(), named)).toEqual(REVOKED);
    expect(await issuer.errors(service.token(), named)).toEqual(["key untrusted-issuer"]);
  });
});

describe("the legacy list", () => {
  it.each([
    [{ revokedCredentials: ["another"] }, []],
    [{ revokedCredentials: [developer().credentialId.toUpperCase()] }, REVOKED],
    [{ revokedCredentials: [{ id: "another" }] }, UNKNOWN],
    [{}, UNKNOWN],
    ["<html>", UNKNOWN],
    [undefined, UNKNOWN],
  ])("%j gives %j, and is read only when there is no entry for revocation", async (list, errors) => {
    const issuer = new FakeIssuer();
    issuer.documents[LEGACY_LIST] = list;
    expect(await issuer.errors(issuer.token(developer({ status: undefined })))).toEqual(errors);
    expect(await issuer.errors(issuer.token(developer({ status: developer().status[1] })))).toEqual(errors);
    expect(await issuer.errors()).toEqual([]);
  });

  it("is tried before a credential passes with its revocation status unknown", async () => {
    const issuer = new FakeIssuer();
    delete issuer.documents[REVOCATIONS];
    issuer.documents[LEGACY_LIST] = { revokedCredentials: [developer().credentialId] };
    expect(await issuer.errors()).toEqual(UNKNOWN);
    expect(await issuer.errors(issuer.token(), { unknownStatus: "warn" })).toEqual(REVOKED);
  });
});

describe("over time", () => {
  it.each([
    [{}, {}, 300],
    [{ statusCacheSeconds: 10 }, {}, 10],
    [{}, { "credentialSubject.ttl": 20_000 }, 20],
    [{}, { "credentialSubject.ttl": 9_000_000 }, 300],
    [{}, { validUntil: "2026-12-01T00:00:30Z" }, 30],
  ])("under %j, a list with %j is kept for %d seconds", async (options, changes, seconds) => {
    const issuer = new FakeIssuer();
    const verifier = issuer.verifier(options);
    issuer.publishList("revocation", [], changes);
    await verifier.verify(issuer.token());
    issuer.publishList("revocation", [DEVELOPER_INDEX]);
    issuer.advance(seconds - 1);
    expect(codesOf(await verifier.verify(issuer.token()))).toEqual([]);
    issuer.advance(1);
    expect(codesOf(await verifier.verify(issuer.token()))).toEqual(REVOKED);
  });

  it("an unknown status can be a warning, which excuses no set bit", async () => {
    const issuer = new FakeIssuer();
    delete issuer.documents[REVOCATIONS];
    const result = await issuer.verifier({ unknownStatus: "warn" }).verify(issuer.token());
    expect([result.valid, codesOf(result, "warnings")]).toEqual([true, UNKNOWN]);
    issuer.publishList("suspension", [DEVELOPER_INDEX]);
    expect(await issuer.errors(issuer.token(), { unknownStatus: "warn" })).toEqual(["status suspended"]);
  });

  it.each([
    [undefined, 300, [], UNKNOWN, []],
    [600, 899, [], [], ["status status-stale"]],
    [600, 899, [DEVELOPER_INDEX], REVOKED, ["status status-stale"]],
    [600, 900, [], UNKNOWN, []],
  ])(
    "with staleStatusSeconds %s, a list that is down %d seconds later and had %j set gives %j",
    async (staleStatusSeconds, seconds, set, errors, warnings) => {
      const issuer = new FakeIssuer();
      const verifier = issuer.verifier({ staleStatusSeconds });
      issuer.publishList("revocation", set);
      await verifier.verify(issuer.token());
      delete issuer.documents[REVOCATIONS];
      issuer.advance(seconds);
      const result = await verifier.verify(issuer.token());
      expect([codesOf(result), codesOf(result, "warnings")]).toEqual([errors, warnings]);
    },
  );

  it("a stale list never serves past its own validity", async () => {
    const issuer = new FakeIssuer();
    const verifier = issuer.verifier({ staleStatusSeconds: 3600 });
    issuer.publishList("revocation", [], { validUntil: "2026-12-01T00:10:00Z" });
    await verifier.verify(issuer.token());
    delete issuer.documents[REVOCATIONS];
    issuer.advance(660);
    expect(codesOf(await verifier.verify(issuer.token()))).toEqual(UNKNOWN);
  });
});
