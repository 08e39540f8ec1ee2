import { createECDH, createHash, createPrivateKey, createPublicKey, sign } from "node:crypto";
import { gzipSync } from "node:zlib";
import { signCredential } from "@beltic/issuer";
import { agentCredential, createVerifier, developerCredential } from "@beltic/verify";
import { buyer } from "../credentials/agent/credentials.js";
import { corporation } from "../credentials/developer/credentials.js";
import { changed, NOW } from "../credentials/variants.js";

export const ISSUER = "did:web:issuer.example";
export const DID_URL = "https://issuer.example/.well-known/did.json";
export const REVOCATIONS = "https://issuer.example/status/revocation";
export const SUSPENSIONS = "https://issuer.example/status/suspension";
export const LEGACY_LIST = "https://issuer.example/revoked.json";

/** Where the example credentials are in both status lists. */
export const DEVELOPER_INDEX = Number(corporation().status[0].statusListIndex);
export const AGENT_INDEX = Number(buyer().status[0].statusListIndex);

/** A key pair as JWKs, derived from its name so that it is the same in every run. */
export function testKey(name: string, alg: "EdDSA" | "ES256" = "EdDSA") {
  const seed = createHash("sha256").update(`Beltic test key ${name}`).digest();
  const privateJwk = alg === "EdDSA" ? ed25519From(seed) : p256From(seed);
  const publicJwk = createPublicKey({ key: privateJwk, format: "jwk" }).export({ format: "jwk" });
  return { name, alg, privateJwk, publicJwk };
}

function ed25519From(seed: Buffer) {
  const key = Buffer.concat([Buffer.from("302e020100300506032b657004220420", "hex"), seed]);
  return createPrivateKey({ key, format: "der", type: "pkcs8" }).export({ format: "jwk" });
}

function p256From(seed: Buffer) {
  const pair = createECDH("prime256v1");
  pair.setPrivateKey(seed);
  const [x, y] = [1, 33].map((start) => pair.getPublicKey().toString("base64url", start, start + 32));
  return { kty: "EC", crv: "P-256", x, y, d: seed.toString("base64url") };
}

export const encodeJson = (value: unknown) => Buffer.from(JSON.stringify(value)).toString("base64url");

/** A compact JWS of anything at all. It shares no code with the signer. */
export function jws(header: object, payload: unknown, { alg, privateJwk }): string {
  const input = `${encodeJson({ alg, ...header })}.${encodeJson(payload)}`;
  const key = { key: privateJwk, format: "jwk", dsaEncoding: "ieee-p1363" } as const;
  return `${input}.${sign(alg === "EdDSA" ? null : "sha256", Buffer.from(input), key).toString("base64url")}`;
}

/** The claims that mirror a developer or agent credential, and the credential under `vc`. */
export function payloadOf(body) {
  const { claims } = definitionOf(body);
  const [nbf, exp] = [claims.nbf, claims.exp].map((field) => Math.floor(Date.parse(body[field]) / 1000));
  return { iss: body[claims.iss], sub: body[claims.sub], jti: body[claims.jti], nbf, exp, vc: body };
}

const definitionOf = (body) => ("agentId" in body ? agentCredential : developerCredential);

export function encodedList(setIndexes: number[] = [], length = 131_072): string {
  const bytes = Buffer.alloc(length / 8);
  for (const index of setIndexes) bytes[index >> 3] |= 0x80 >> (index % 8);
  return `u${gzipSync(bytes).toString("base64url")}`;
}

/** A result's errors, or its warnings, each as `step code`. */
export const codesOf = (result, kind = "errors"): string[] =>
  result[kind].map(({ step, code }) => `${step} ${code}`);

/** A `fetch` that serves text as it is, other values as JSON, a function's own response, and else a 404. */
export function fetchFrom(documents: Record<string, unknown>, requests: string[] = []) {
  return async (url: string, init: RequestInit): Promise<Response> => {
    requests.push(url);
    const document = documents[url];
    if (document === undefined) return new Response("Not found", { status: 404 });
    if (typeof document === "function") return document(init);
    return typeof document === "string" ? new Response(document) : Response.json(document);
  };
}

/** An issuer that has published one key and three empty lists on a mock web, and a clock that tests move. */
export class FakeIssuer {
  now = NOW;
  readonly documents: Record<string, unknown> = {};
  readonly requests: string[] = [];
  readonly fetch = fetchFrom(this.documents, this.requests);

  constructor(
    public key = testKey("key-1"),
    readonly did = ISSUER,
  ) {
    this.publishKeys(key);
    this.publishList("revocation");
    this.publishList("suspension");
    this.documents[LEGACY_LIST] = { revokedCredentials: [] };
  }

  get kid(): string {
    return `${this.did}#${this.key.name}`;
  }

  advance(seconds: number): void {
    this.now = new Date(this.now.getTime() + seconds * 1000);
  }

  requestsFor(url: string): number {
    return this.requests.filter((each) => each === url).length;
  }

  /** A verifier that trusts this issuer, on its web and its clock. */
  verifier(options = {}) {
    return createVerifier({ trustedIssuers: [this.did], fetch: this.fetch, now: () => this.now, ...options });
  }

  /** The errors that a new verifier finds in a token. */
  async errors(token: unknown = this.token(), options = {}): Promise<string[]> {
    return codesOf(await this.verifier(options).verify(token));
  }

  /** Signs with `@beltic/issuer`. */
  sign(credential = corporation(), options = {}) {
    const own = { key: this.key.privateJwk, kid: this.kid, now: this.now };
    return signCredential({ ...credential, issuerDid: this.did }, { ...own, ...options });
  }

  /** Signs a credential, valid or not, with changes to the claims and the header. */
  token(credential = corporation(), { claims = {}, header = {}, key = this.key } = {}): string {
    // The examples name their signer in more fields than issuerDid.
    const own = JSON.parse(JSON.stringify(credential).replaceAll(`"${ISSUER}#`, `"${this.did}#`));
    const payload = { ...payloadOf({ ...own, issuerDid: this.did }), ...claims };
    return jws(
      { typ: definitionOf(credential).mediaType, kid: `${this.did}#${key.name}`, ...header },
      payload,
      key,
    );
  }

  publishKeys(...keys) {
    const verificationMethod = keys.map(({ name, publicJwk }) => ({
      id: `${this.did}#${name}`,
      type: "JsonWebKey2020",
      controller: this.did,
      publicKeyJwk: publicJwk,
    }));
    const document = {
      id: this.did,
      verificationMethod,
      assertionMethod: verificationMethod.map(({ id }) => id),
    };
    this.documents[DID_URL] = document;
    return document;
  }

  /** Publishes a Bitstring Status List, with changes at dotted paths. */
  publishList(purpose: "revocation" | "suspension", setIndexes: number[] = [], changes = {}): string {
    const id = purpose === "revocation" ? REVOCATIONS : SUSPENSIONS;
    const list = {
      "@context": ["https://www.w3.org/ns/credentials/v2"],
      id,
      type: ["VerifiableCredential", "BitstringStatusListCredential"],
      issuer: this.did,
      credentialSubject: {
        type: "BitstringStatusList",
        statusPurpose: purpose,
        encodedList: encodedList(setIndexes),
      },
    };
    const token = jws({ typ: "vc+jwt", kid: this.kid }, changed(list, changes), this.key);
    this.documents[id] = token;
    return token;
  }

  /** Signs a published list again, with changes to its header or by another key. */
  resignList(url: string, { header = {}, key = this.key }): void {
    const payload = JSON.parse(Buffer.from(this.documents[url].split(".")[1], "base64url").toString());
    this.documents[url] = jws({ typ: "vc+jwt", kid: `${this.did}#${key.name}`, ...header }, payload, key);
  }
}

export { buyer as agent, corporation as developer };
