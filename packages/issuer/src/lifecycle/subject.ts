import { readField } from "@beltic/core/definitions";
import { encodeMultikey } from "@beltic/core/keys";
import { isObject } from "@beltic/core/runtime";
import type { Jwk } from "@beltic/verify";
import { type CredentialDefinition, developerCredential, type Finding } from "@beltic/verify/validate";
import type { Fields } from "../signing/prepare.js";

/** Names the field in which two credentials' subjects differ, if they do. The subject is what the `sub` claim is made of. */
export function findSubjectChange(
  before: Fields,
  after: Fields,
  definition: CredentialDefinition,
): string | undefined {
  const { claims, defaultSubject = "" } = definition;
  const read = (body: Fields, name: string): unknown => readField(body, name, definition);
  const own = claims?.sub;
  const fields =
    own !== undefined && (read(before, own) ?? read(after, own)) != null
      ? [own]
      : defaultSubject.match(/(?<=<)[^<>]+(?=>)/g);
  // The issuer gives each credential a new id, so a subject that is made of it says nothing.
  return fields?.find((name) => name !== claims?.jti && read(before, name) !== read(after, name));
}

/** Warns when a developer's DID is a did:key, and its valid `publicKey` is another key than the one in that DID. */
export function checkSubjectKey(
  { subjectDid, publicKey }: Fields,
  { name }: CredentialDefinition,
): Finding[] {
  const inDid = /^did:key:([^#?/]+)/.exec(String(subjectDid))?.[1];
  if (name !== developerCredential.name || inDid === undefined || !isObject(publicKey)) return [];
  const { publicKeyMultibase: multibase, publicKeyJwk: jwk } = publicKey;
  if ((multibase ?? inDid) === inDid && (!isObject(jwk) || couldBe(jwk, inDid))) return [];
  const message =
    "publicKey is not the key in subjectDid. A did:key has one key, so one of the two is wrong.";
  return [{ code: "subject-key-mismatch", path: "/publicKey", message }];
}

/** The starts of the multikeys that we can compute: Ed25519 and P-256. */
const KNOWN_MULTIKEY = /^(z6Mk|zDn)/;

function couldBe(jwk: Jwk, multikey: string): boolean {
  try {
    return encodeMultikey(jwk) === multikey;
  } catch {
    return !KNOWN_MULTIKEY.test(multikey);
  }
}
