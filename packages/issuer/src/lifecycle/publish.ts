import { realpath } from "node:fs/promises";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { didWebUrl } from "@beltic/verify/primitives";
import { StoreError } from "../errors.js";
import { signJws } from "../jws.js";
import { algorithmOf } from "../key-objects.js";
import { signerOf } from "../signer.js";
import { replaceFile } from "../store/files.js";
import { record } from "../store/log.js";
import { dateTime } from "../time.js";
import { type Action, legacyListUrl, listUrl, PURPOSES, type Purpose } from "./action.js";
import type { PublishedFile, PublishOptions } from "./types.js";

interface List {
  readonly number: number;
  readonly size: number;
  readonly created_at: number;
}

/** A credential that verifiers must refuse. */
interface Withdrawn {
  readonly id: string;
  readonly list: number;
  readonly list_index: number;
  readonly purpose: Purpose;
  readonly expires_at: number;
}

/** It holds the store's lock until the files are in place, so an earlier state can never replace a later one. */
export async function publish(
  folder: string,
  { validDays }: PublishOptions,
  action: Action,
): Promise<PublishedFile[]> {
  const { database, now } = action;
  await keepStoreOut(folder, action.store);
  const withdrawn = database.all<Withdrawn>(
    `SELECT id, list, list_index, expires_at, iif(revoked_at IS NULL, 'suspension', 'revocation') AS purpose FROM credentials
     WHERE revoked_at IS NOT NULL OR overlap_ends_at <= ? OR number IN (SELECT credential FROM suspensions)`,
    now,
  );
  // The keys go first, since the lists may be signed by one that is new.
  const documents = keyDocuments(action);
  const { key, kid } = await action.keyring.signing();
  const signer = signerOf(key);
  for (const list of database.all<List>("SELECT * FROM lists ORDER BY number")) {
    for (const purpose of PURPOSES) {
      const indexes = withdrawn
        .filter((each) => each.list === list.number && each.purpose === purpose)
        .map((each) => each.list_index);
      const expiry = validDays === undefined ? {} : { exp: now / 1000 + Math.round(validDays * 86_400) };
      documents.set(
        listUrl(action, purpose, list.number),
        await signJws(
          { typ: "JWT", kid },
          { ...listClaims(list, purpose, indexes, action), ...expiry },
          signer,
        ),
      );
    }
  }
  // The legacy list knows no suspension, so it errs towards refusing. Sorted, it tells nothing of the order of issue.
  const ids = withdrawn
    .filter((each) => each.purpose === "revocation" || each.expires_at > now)
    .map(({ id }) => id);
  documents.set(legacyListUrl(action), json({ revokedCredentials: ids.sort() }));

  const files: PublishedFile[] = [];
  for (const [url, content] of documents) {
    const path = join(folder, ...new URL(url).pathname.split("/").map(decodeURIComponent));
    await replaceFile(path, content);
    files.push({ url, path });
  }
  record(database, now, { action: "publish", details: { files: files.length, withdrawn: withdrawn.length } });
  return files;
}

async function keepStoreOut(folder: string, store: string): Promise<void> {
  const real = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const way = relative(await real(folder), await real(join(store, "keys")));
  if (!isAbsolute(way) && way.split(sep)[0] !== "..") {
    throw new StoreError(
      `Publishing in ${folder} would put the store's keys on the web. Choose a folder that does not hold the store.`,
    );
  }
}

function json(document: object): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

function keyDocuments({ did, url, keyring }: Action): Map<string, string> {
  const keys = keyring.all().filter(({ status }) => status !== "retired");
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
  const jwks = { keys: keys.map(({ kid, jwk }) => ({ ...jwk, kid, alg: algorithmOf(jwk), use: "sig" })) };
  return new Map([
    [didWebUrl(did) ?? `${url}/did.json`, json(document)],
    [`${url}/.well-known/jwks.json`, json(jwks)],
  ]);
}

/** A Status List 2021 credential, in the JWT form of the Verifiable Credentials Data Model 1.1. */
function listClaims(
  { number, size, created_at }: List,
  purpose: Purpose,
  indexes: readonly number[],
  action: Action,
): object {
  const bits = new Uint8Array(size / 8);
  for (const index of indexes) bits[index >> 3] = (bits[index >> 3] ?? 0) | (0x80 >> (index % 8));
  const id = listUrl(action, purpose, number);
  return {
    iss: action.did,
    jti: id,
    sub: `${id}#list`,
    nbf: created_at / 1000,
    iat: action.now / 1000,
    vc: {
      "@context": ["https://www.w3.org/2018/credentials/v1", "https://w3id.org/vc/status-list/2021/v1"],
      id,
      type: ["VerifiableCredential", "StatusList2021Credential"],
      issuer: action.did,
      issuanceDate: dateTime(created_at),
      credentialSubject: {
        id: `${id}#list`,
        type: "StatusList2021",
        statusPurpose: purpose,
        encodedList: gzipSync(bits).toString("base64url"),
      },
    },
  };
}
