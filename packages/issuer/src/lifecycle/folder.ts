import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Jwk } from "@beltic/verify";
import { decodeProtectedHeader } from "jose/decode/protected_header";
import { decodeJwt } from "jose/jwt/decode";
import { listFolder, readIfPresent } from "../store/files.js";
import type { Identity } from "../store/store.js";
import { didDocumentUrl, jwksUrl, type ListFormat, legacyListUrl, type Purpose } from "./urls.js";

/** What a file that an earlier publish may have left turns out to hold. */
export type FoundFile = { readonly path: string } & (
  | FoundKeys
  | FoundList
  | FoundIds
  | { readonly kind: "unreadable" }
);

export interface FoundKeys {
  readonly kind: "keys";
  readonly keys: readonly { readonly kid: unknown; readonly jwk: Jwk }[];
}

export interface FoundList {
  readonly kind: "list";
  readonly format: ListFormat;
  readonly purpose: Purpose;
  readonly list: number;
  readonly token: string;
  readonly url: unknown;
  readonly issuer: unknown;
  readonly issuedAt: number;
  readonly revision: unknown;
  /** The indexes whose bits are set. */
  readonly indexes: readonly number[];
}

export interface FoundIds {
  readonly kind: "ids";
  readonly ids: readonly string[];
}

/** Eight times a list of ours. The limit keeps a foreign file from exhausting the memory. */
const MOST_LIST_BYTES = 1 << 17;

export function locate(folder: string, url: string): string {
  return join(folder, new URL(url).pathname);
}

/** Reads whatever a folder holds in the places where this issuer publishes. */
export async function readFolder(folder: string, identity: Identity): Promise<FoundFile[]> {
  const legacyList = locate(folder, legacyListUrl(identity));
  const parsers = new Map<string, (text: string) => FoundKeys | FoundList | FoundIds>([
    [locate(folder, didDocumentUrl(identity)), parseDidDocument],
    [locate(folder, jwksUrl(identity)), parseJwks],
  ]);
  for (const name of await listFolder(dirname(legacyList))) {
    const [, prefix, purpose, list] = /^(bitstring-)?(revocation|suspension)-(\d+)\.jwt$/.exec(name) ?? [];
    const format = prefix ? "BitstringStatusList" : "StatusList2021";
    if (purpose === "revocation" || purpose === "suspension")
      parsers.set(join(dirname(legacyList), name), (text) => parseList(text, format, purpose, Number(list)));
  }
  parsers.set(legacyList, parseLegacyList);

  const found: FoundFile[] = [];
  for (const [path, parse] of parsers) {
    // Trimming also drops a byte order mark.
    const text = (await readIfPresent(path))?.trim();
    if (text === undefined) continue;
    try {
      found.push({ path, ...parse(text) });
    } catch {
      // The parsers take the shape for granted, and so throw on anything else.
      found.push({ path, kind: "unreadable" });
    }
  }
  return found;
}

function parseDidDocument(text: string): FoundKeys {
  const methods: { id: unknown; publicKeyJwk: Jwk }[] = JSON.parse(text).verificationMethod;
  return {
    kind: "keys",
    keys: methods.map(({ id, publicKeyJwk }) => ({ kid: id, jwk: { ...publicKeyJwk } })),
  };
}

function parseJwks(text: string): FoundKeys {
  const keys: (Jwk & { kid: unknown })[] = JSON.parse(text).keys;
  return { kind: "keys", keys: keys.map((jwk) => ({ kid: jwk.kid, jwk })) };
}

function parseLegacyList(text: string): FoundIds {
  return { kind: "ids", ids: JSON.parse(text).revokedCredentials.map(String) };
}

function parseList(token: string, format: ListFormat, purpose: Purpose, list: number): FoundList {
  const payload = decodeJwt(token);
  const { iss: issuer, iat } = payload;
  const [credential, url, revision] =
    format === "StatusList2021"
      ? [payload.vc, payload.jti, payload.revision]
      : [payload, payload.id, decodeProtectedHeader(token).revision];
  const packed = Buffer.from(Object(credential).credentialSubject.encodedList.replace(/^u/, ""), "base64url");
  const indexes: number[] = [];
  for (const [offset, byte] of gunzipSync(packed, { maxOutputLength: MOST_LIST_BYTES }).entries())
    for (let bit = 0; byte > 0 && bit < 8; bit++) if (byte & (0x80 >> bit)) indexes.push(offset * 8 + bit);
  return {
    kind: "list",
    format,
    purpose,
    list,
    token,
    url,
    issuer,
    issuedAt: Number(iat) * 1000 || 0,
    revision,
    indexes,
  };
}
