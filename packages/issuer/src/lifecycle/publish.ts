import { realpath } from "node:fs/promises";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { didWebUrl } from "@beltic/verify/internal";
import { StoreError } from "../errors.js";
import { signJws } from "../jws.js";
import { algorithmOf } from "../key-objects.js";
import { signerOf } from "../signer.js";
import { keyName, type Stored } from "../store/credentials.js";
import { replaceFile } from "../store/files.js";
import { record } from "../store/log.js";
import { DAY, dateTime } from "../time.js";
import { type Action, legacyListUrl, listUrl, PURPOSES, type Purpose } from "./action.js";
import type { PublishedFile, PublishOptions } from "./types.js";

interface List {
  readonly number: number;
  readonly size: number;
  readonly created_at: number;
}

/** A credential that verifiers must refuse, and its bit in each list. */
type Withdrawn = Pick<Stored, "id" | "list" | "list_index" | "expires_at"> & Record<Purpose, 0 | 1>;

/** It holds the store's lock until the files are in place, so an earlier state can never replace a later one. */
export async function publish(
  folder: string,
  { validDays }: PublishOptions,
  action: Action,
): Promise<PublishedFile[]> {
  const { database, now } = action;
  await keepStoreOut(folder, action.store);
  // Revoking leaves a suspension's bit set. Verifiers cache each list apart, and could else find neither bit.
  const withdrawn = database.all<Withdrawn>(
    `SELECT id, list, list_index, expires_at, revoked_at IS NOT NULL AS revocation,
       (overlap_ends_at <= ?) IS TRUE OR number IN (SELECT credential FROM suspensions) AS suspension
     FROM credentials WHERE revocation OR suspension`,
    now,
  );
  // The keys go first, since the lists may be signed by one that is new.
  const documents = keyDocuments(action);
  const { key, kid, number } = await action.keyring.signing();
  const signer = signerOf(key);
  const exp = validDays === undefined ? undefined : now / 1000 + Math.round(validDays * 86_400);
  const lists = database.all<List>("SELECT * FROM lists ORDER BY number");
  for (const list of lists) {
    for (const purpose of PURPOSES) {
      const indexes = withdrawn.flatMap((each) =>
        each.list === list.number && each[purpose] ? each.list_index : [],
      );
      const claims = { ...listClaims(list, purpose, indexes, action), exp };
      documents.set(
        listUrl(action, purpose, list.number),
        await signJws({ typ: "JWT", kid }, claims, signer),
      );
    }
  }
  // The legacy list knows no suspension, so it holds those too, until even a slow clock finds them expired.
  const ids = withdrawn.filter((each) => each.revocation || each.expires_at + DAY > now).map(({ id }) => id);
  // Sorted, it tells nothing of the order of issue.
  documents.set(legacyListUrl(action), json({ revokedCredentials: ids.sort() }));

  const files: PublishedFile[] = [];
  for (const [url, content] of documents) {
    const path = join(folder, new URL(url).pathname);
    await replaceFile(path, content);
    files.push({ url, path });
  }
  const details = { key: keyName(number), lists: lists.length, withdrawn: withdrawn.length };
  record(database, now, { action: "publish", details });
  return files;
}

/** Whether the last publish held the newest key, which signed this credential, and the credential's lists. */
export function isPublished({ key, list }: Stored, { database }: Action): boolean {
  const last = database.first<{ details: string }>(
    "SELECT details FROM log WHERE credential IS NULL AND action = 'publish' ORDER BY number DESC LIMIT 1",
  );
  const published = JSON.parse(last?.details ?? "{}");
  return published.key === keyName(key) && published.lists >= list;
}

async function keepStoreOut(folder: string, store: string): Promise<void> {
  const real = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const way = relative(await real(folder), join(await real(store), "keys"));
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
  const validFrom = Math.min(created_at, action.now);
  return {
    iss: action.did,
    jti: id,
    sub: `${id}#list`,
    nbf: validFrom / 1000,
    iat: action.now / 1000,
    vc: {
      "@context": ["https://www.w3.org/2018/credentials/v1", "https://w3id.org/vc/status-list/2021/v1"],
      id,
      type: ["VerifiableCredential", "StatusList2021Credential"],
      issuer: action.did,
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
