import { gzipSync } from "node:zlib";
import { signJws } from "../signing/jws.js";
import { chooseAlgorithm } from "../signing/key-objects.js";
import { createSigner } from "../signing/signer.js";
import { DAY, dateTime } from "../signing/time.js";
import type { CredentialRecord, Identity, KeyRecord, Reader, StatusListRecord } from "../store/store.js";
import { keyId, type LoadedKey } from "./keyring.js";
import { hasOverlapEnded } from "./records.js";
import { didDocumentUrl, jwksUrl, legacyListUrl, listUrl, PURPOSES, type Purpose } from "./urls.js";

/** All in a store that verifiers are told. */
export interface PublicState {
  /** Newest first, with the retired ones. */
  readonly keys: readonly KeyRecord[];
  readonly lists: readonly StatusListRecord[];
  /** Whether the lists are published as Bitstring Status Lists too. */
  readonly bitstring: boolean;
  readonly withdrawn: readonly Withdrawal[];
}

/** A credential that verifiers must refuse, and its bit in each list. */
interface Withdrawal extends Readonly<Record<Purpose, boolean>> {
  readonly credential: CredentialRecord;
}

/** What tells one signing of the status lists from another. */
export interface Edition {
  readonly now: number;
  readonly issuedAt: number;
  readonly expiresAt: number | undefined;
  /** The name of the store's state, by which a store knows whether a list comes from its own past. */
  readonly revision: string | undefined;
}

export async function readPublicState(reader: Reader, now: number): Promise<PublicState> {
  const withdrawn = (await reader.listCredentials({ withdrawnBy: now })).map((credential) => ({
    credential,
    revocation: credential.revokedAt !== null,
    // Revoking leaves this bit set. Verifiers cache each list apart, and could else find neither bit.
    suspension: credential.suspended || hasOverlapEnded(credential, now),
  }));
  return {
    keys: await reader.listKeys(),
    lists: await reader.listStatusLists(),
    bitstring: await reader.hasBitstringLists(),
    withdrawn,
  };
}

/** Makes each document that verifiers fetch, by its URL. The keys come first, since a new one may sign the lists. */
export async function signDocuments(
  { keys, lists, bitstring, withdrawn }: PublicState,
  edition: Edition,
  { key, kid }: LoadedKey,
  identity: Identity,
): Promise<Map<string, string>> {
  const documents = describeKeys(keys, identity);
  const signer = createSigner(key);
  for (const list of lists) {
    for (const purpose of PURPOSES) {
      const bits = new Uint8Array(list.size / 8);
      for (const { credential, [purpose]: isSet } of withdrawn) {
        const { list: number, index } = credential;
        if (isSet && number === list.number)
          bits[index >> 3] = (bits[index >> 3] ?? 0) | (0x80 >> (index % 8));
      }
      const claims = describeList(list, purpose, bits, edition, identity);
      documents.set(claims.jti, await signJws({ typ: "JWT", kid }, claims, signer));
      if (!bitstring) continue;
      // The revision is in the header, since JSON-LD would find it an undefined term of the credential.
      const credential = describeBitstringList(list, purpose, bits, edition, identity);
      const header = { typ: "vc+jwt", cty: "vc", kid, revision: edition.revision };
      documents.set(credential.id, await signJws(header, credential, signer));
    }
  }
  // The legacy list knows no suspension, so it holds those too. A superseded credential leaves it once even a slow
  // clock finds it expired, or the list would grow with every renewal.
  const ids = withdrawn
    .filter(
      ({ revocation, credential }) =>
        revocation || credential.suspended || credential.expiresAt + DAY > edition.now,
    )
    .map(({ credential }) => credential.id);
  // Sorted, it tells nothing of the order of issue.
  return documents.set(legacyListUrl(identity), formatJson({ revokedCredentials: ids.sort() }));
}

function formatJson(document: object): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

function describeKeys(all: readonly KeyRecord[], identity: Identity): Map<string, string> {
  const { did } = identity;
  const keys = all
    .filter(({ retiredAt }) => retiredAt === null)
    .map(({ number, jwk }) => ({ kid: keyId(number, did), jwk }));
  const document = {
    "@context": ["https://www.w3.org/ns/did/v1", "https://w3id.org/security/suites/jws-2020/v1"],
    id: did,
    verificationMethod: keys.map(({ kid, jwk }) => ({
      id: kid,
      type: "JsonWebKey2020",
      controller: did,
      publicKeyJwk: jwk,
    })),
    assertionMethod: keys.map(({ kid }) => kid),
  };
  const jwks = { keys: keys.map(({ kid, jwk }) => ({ ...jwk, kid, alg: chooseAlgorithm(jwk), use: "sig" })) };
  return new Map([
    [didDocumentUrl(identity), formatJson(document)],
    [jwksUrl(identity), formatJson(jwks)],
  ]);
}

/** Gives the claims of a Status List 2021 credential, in the JWT form of the Verifiable Credentials Data Model 1.1. */
function describeList(
  { number, createdAt }: StatusListRecord,
  purpose: Purpose,
  bits: Uint8Array,
  { now, issuedAt, expiresAt, revision }: Edition,
  identity: Identity,
): { readonly jti: string; readonly [claim: string]: unknown } {
  const id = listUrl(identity, "StatusList2021", purpose, number);
  const validFrom = Math.min(createdAt, now);
  return {
    iss: identity.did,
    jti: id,
    sub: `${id}#list`,
    nbf: validFrom / 1000,
    iat: issuedAt / 1000,
    exp: expiresAt && expiresAt / 1000,
    revision,
    vc: {
      "@context": ["https://www.w3.org/2018/credentials/v1", "https://w3id.org/vc/status-list/2021/v1"],
      id,
      type: ["VerifiableCredential", "StatusList2021Credential"],
      issuer: identity.did,
      issuanceDate: dateTime(validFrom),
      credentialSubject: {
        id: `${id}#list`,
        type: "StatusList2021",
        statusPurpose: purpose,
        encodedList: gzipSync(bits).toString("base64url"),
      },
    },
  };
}

/** Gives a Bitstring Status List credential, which is the payload of its token as VC-JOSE-COSE says. */
function describeBitstringList(
  { number, createdAt }: StatusListRecord,
  purpose: Purpose,
  bits: Uint8Array,
  { now, issuedAt, expiresAt }: Edition,
  identity: Identity,
): { readonly id: string; readonly [member: string]: unknown } {
  const id = listUrl(identity, "BitstringStatusList", purpose, number);
  return {
    "@context": ["https://www.w3.org/ns/credentials/v2"],
    id,
    type: ["VerifiableCredential", "BitstringStatusListCredential"],
    issuer: identity.did,
    validFrom: dateTime(Math.min(createdAt, now)),
    validUntil: expiresAt && dateTime(expiresAt),
    credentialSubject: {
      id: `${id}#list`,
      type: "BitstringStatusList",
      statusPurpose: purpose,
      encodedList: `u${gzipSync(bits).toString("base64url")}`,
    },
    iss: identity.did,
    iat: issuedAt / 1000,
    exp: expiresAt && expiresAt / 1000,
  };
}
