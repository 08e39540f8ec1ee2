import { LifecycleError } from "../errors.js";
import { DAY, dateTime } from "../signing/time.js";
import type { Contents, CredentialRecord, Reader } from "../store/store.js";
import { keyName } from "./keyring.js";
import type { CredentialStatus, CredentialSummary } from "./types.js";

/** Finds a credential by its id, which may be the URN that W3C's form has, or throws. */
export async function getCredential(
  reader: Pick<Reader, "findCredential">,
  id: string,
): Promise<CredentialRecord> {
  const credential = await reader.findCredential(id.replace(/^urn:uuid:/i, ""));
  if (credential) return credential;
  // What was typed in place of an id could be a token or a key.
  const name = /^[\w:-]{1,64}$/.test(id) ? `the id ${id}` : "that id";
  throw new LifecycleError("unknown-credential", `The store has no credential with ${name}.`);
}

/** Lists a credential with those that it renewed, and the agents that name any of them, oldest first. */
export async function listWithDependants(
  reader: Reader,
  { line, number }: CredentialRecord,
): Promise<CredentialRecord[]> {
  const earlier = (await reader.listCredentials({ line })).filter((each) => each.number <= number);
  const ids = new Set<string | null>(earlier.map(({ id }) => id));
  const agents = (await reader.listCredentials({ developerLine: line })).filter(({ developer }) =>
    ids.has(developer),
  );
  return [...earlier, ...agents].sort((a, b) => a.number - b.number);
}

/** Reads a credential's fields and token, or throws when they were erased. */
export async function getContents(
  reader: Pick<Reader, "readContents">,
  credential: CredentialRecord,
): Promise<Contents> {
  const contents = await reader.readContents(credential);
  if (contents) return contents;
  throw new LifecycleError("erased", `The fields and the token of ${credential.id} were erased.`);
}

/** A record without what the store assigns. */
type Unnumbered = Omit<CredentialRecord, "number" | "line">;

export function hasOverlapEnded({ superseded, overlapEndsAt }: Unnumbered, now: number): boolean {
  return superseded || (overlapEndsAt !== null && now >= overlapEndsAt);
}

export function judgeStatus(credential: Unnumbered, now: number): CredentialStatus {
  if (credential.revokedAt !== null) return "revoked";
  if (now >= credential.expiresAt) return "expired";
  if (hasOverlapEnded(credential, now)) return "superseded";
  return credential.suspended ? "suspended" : "active";
}

/** Says whether verifiers accept a credential, or could again. */
export function isLive(credential: Unnumbered, now: number): boolean {
  return credential.erasedAt === null && ["active", "suspended"].includes(judgeStatus(credential, now));
}

export function summarise(credential: Unnumbered, now: number): CredentialSummary {
  const { id, type, subject, developer, renewedBy, key, issuedAt, expiresAt, overlapEndsAt } = credential;
  const isDue = (days: number): boolean =>
    renewedBy === null && isLive(credential, now) && expiresAt - now <= days * DAY;
  const reminder = ([7, 14, 30] as const).find(isDue);
  return {
    id,
    type,
    status: judgeStatus(credential, now),
    ...(subject !== null && { subject }),
    ...(developer !== null && { developer }),
    key: keyName(key),
    issuedAt: dateTime(issuedAt),
    expiresAt: dateTime(expiresAt),
    ...(renewedBy !== null && { renewedBy, overlapEndsAt: dateTime(overlapEndsAt ?? expiresAt) }),
    ...(reminder && { reminder }),
    ...(credential.erasedAt !== null && { erased: true }),
  };
}
