import { createHash } from "node:crypto";
import { signSdJwt } from "@beltic/issuer";
import { NOW } from "../credentials/variants.js";
import { codesOf, developer, encodeJson, type FakeIssuer, jws, payloadOf, testKey } from "./kit.js";

export const SHOP = "did:web:shop.example";
export const NONCE = "nonce-1";
export const holder = testKey("holder");
/** The options of `present` that bind a presentation to the shop. */
export const BINDING = { key: holder.privateJwk, audience: SHOP, nonce: NONCE, now: NOW };

/** The fields of a developer credential that decide its validity. */
const CLEAR = [
  "schemaVersion",
  "credentialId",
  "issuerDid",
  "subjectDid",
  "issuanceDate",
  "expirationDate",
  "credentialStatus",
  "revocationListUrl",
  "status",
];

/** What every presentation of the example developer shows. */
export const clearPart = () => Object.fromEntries(CLEAR.map((name) => [name, developer()[name]]));

/** Signs an SD-JWT with `@beltic/issuer`. */
export async function issue(issuer: FakeIssuer, credential = developer(), options = {}): Promise<string> {
  const own = { key: issuer.key.privateJwk, kid: issuer.kid, holder: holder.publicJwk, now: issuer.now };
  return (await signSdJwt(credential, { ...own, ...options })).token;
}

/** The shop's result for a presentation. */
export const shown = (issuer: FakeIssuer, presentation: string, options = {}, given = {}) =>
  issuer.verifier({ audience: SHOP, ...options }).verifyPresentation(presentation, given);

export const faults = async (...args: Parameters<typeof shown>) => codesOf(await shown(...args));

export const digest = (text: string, hash = "sha256") => createHash(hash).update(text).digest("base64url");

export const decodeJson = (text: string) => JSON.parse(Buffer.from(text, "base64url").toString());

export const disclosure = (...content: unknown[]) => encodeJson(["salt", ...content]);

/** The token without its key binding, and with only the disclosures that pass a test of their name and value. */
export function keeping(token: string, test: (name: string | undefined, value: unknown) => boolean): string {
  const [jwt, ...disclosures] = token.split("~").slice(0, -1);
  const kept = disclosures.filter((text) => {
    const parts = decodeJson(text);
    return test(parts.length === 3 ? parts[1] : undefined, parts.at(-1));
  });
  return `${[jwt, ...kept].join("~")}~`;
}

/**
 * A developer's SD-JWT with any content at all. It shares no code with the signer. Unless it is `whole`, it has one
 * more digest, so that the fields which it lacks may be withheld.
 */
export function handMade(
  issuer: FakeIssuer,
  { vc = {}, claims = {}, header = {}, disclosures = [] as string[], key = issuer.key, whole = false } = {},
): string {
  const { _sd = [] } = vc as { _sd?: unknown };
  const decoy = Array.isArray(_sd) && !whole ? { _sd: [..._sd, digest("decoy")] } : {};
  const payload = {
    ...payloadOf(developer()),
    cnf: { jwk: holder.publicJwk },
    vc: { ...clearPart(), ...vc, ...decoy },
    ...claims,
  };
  const jwt = jws({ typ: "application/beltic-developer+sd-jwt", kid: issuer.kid, ...header }, payload, key);
  return `${[jwt, ...disclosures].join("~")}~`;
}

/** Adds a key binding JWT, with changes to its claims and its header. */
export function bound(presented: string, { claims = {}, header = {}, key = holder } = {}): string {
  const payload = { iat: NOW.getTime() / 1000, aud: SHOP, nonce: NONCE, sd_hash: digest(presented) };
  return presented + jws({ typ: "kb+jwt", ...header }, { ...payload, ...claims }, key);
}
