import { createPublicKey, verify } from "node:crypto";
import { chooseAlgorithm } from "../signing/key-objects.js";
import type { CredentialRecord, Identity, KeyRecord, Reader } from "../store/store.js";
import type { PublicState } from "./documents.js";
import type { FoundFile, FoundIds, FoundKeys, FoundList } from "./folder.js";
import { isSameKey, keyId, keyName } from "./keyring.js";
import { listUrl } from "./urls.js";

// Each check completes the sentence "The file …", or gives `undefined` for a file from this store's own past.

/** Says why replacing a published file could lose something: it is newer than the store, or another issuer's. */
export async function findConflict(
  reader: Reader,
  file: FoundFile,
  state: PublicState,
  identity: Identity,
): Promise<string | undefined> {
  switch (file.kind) {
    case "unreadable":
      return "is not a file that this issuer wrote";
    case "keys":
      return checkKeys(file, state, identity);
    case "list":
      return checkList(reader, file, state, identity);
    case "ids":
      return checkIds(reader, file, state);
  }
}

function checkKeys({ keys: found }: FoundKeys, { keys }: PublicState, { did }: Identity): string | undefined {
  const known = keys.filter((key) =>
    found.some(({ kid, jwk }) => kid === keyId(key.number, did) && isSameKey(jwk, key.jwk)),
  );
  if (known.length < found.length) return "has a key that this store does not know";
  // Only retiring takes a key out, so one that is missing beside a later one has been retired.
  const retired = keys.find(
    (key) => key.retiredAt === null && !known.includes(key) && key.number < (known[0]?.number ?? 0),
  );
  return retired && `has retired ${keyName(retired.number)}, which this store would bring back`;
}

async function checkList(
  reader: Reader,
  { format, purpose, list, token, url, issuer, issuedAt, revision, indexes }: FoundList,
  { keys, lists, withdrawn }: PublicState,
  identity: Identity,
): Promise<string | undefined> {
  if (issuer !== identity.did || url !== listUrl(identity, format, purpose, list))
    return "is another issuer's list";
  if (!keys.some((key) => isSignedBy(token, key)))
    return "is signed with a key that this store does not know";
  if (!lists.some(({ number }) => number === list)) return "is a list that this store does not have";

  // A store has no revision until its first change in format 2. Its log then says whether it published at that time.
  const publish = revision === undefined ? await reader.findPublish(issuedAt) : undefined;
  const kept = new Set(
    withdrawn.flatMap((each) =>
      each[purpose] && each.credential.list === list ? each.credential.index : [],
    ),
  );
  for (const index of indexes.filter((each) => !kept.has(each))) {
    const [credential] = await reader.listCredentials({ slot: { list, index } });
    if (purpose === "revocation" || !(await wasReinstated(reader, credential, publish?.number)))
      return describeUndoing(credential);
  }
  const isOurs = revision === undefined ? publish !== undefined : await reader.hasRevision(String(revision));
  return isOurs ? undefined : "was published from a newer copy of this store";
}

async function checkIds(
  reader: Reader,
  { ids }: FoundIds,
  { withdrawn }: PublicState,
): Promise<string | undefined> {
  const kept = new Set(withdrawn.map(({ credential }) => credential.id));
  for (const id of ids.filter((each) => !kept.has(each))) {
    const credential = await reader.findCredential(id);
    if (!(await wasReinstated(reader, credential))) return describeUndoing(credential);
  }
  return undefined;
}

/** Says whether a credential was reinstated after the log entry with the number `after`. */
async function wasReinstated(
  reader: Reader,
  credential: CredentialRecord | undefined,
  after = 0,
): Promise<boolean> {
  const history = credential ? await reader.readLog({ credential: credential.id }) : [];
  return history.some(({ action, number }) => action === "reinstate" && number > after);
}

function describeUndoing(credential: CredentialRecord | undefined): string {
  return credential
    ? `withdraws ${credential.id}, which this store would make valid again`
    : "withdraws a credential that this store does not know";
}

function isSignedBy(token: string, { jwk }: KeyRecord): boolean {
  const end = token.lastIndexOf(".");
  return verify(
    chooseAlgorithm(jwk) === "ES256" ? "sha256" : null,
    Buffer.from(token.slice(0, end)),
    { key: createPublicKey({ key: { ...jwk }, format: "jwk" }), dsaEncoding: "ieee-p1363" },
    Buffer.from(token.slice(end + 1), "base64url"),
  );
}
