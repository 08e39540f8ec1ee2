import type { CredentialDefinition } from "@beltic/verify/validate";
import { InvalidCredentialError, LifecycleError } from "../errors.js";
import type { Contents, CredentialRecord, Reader, Writer } from "../store/store.js";
import { type Action, signThenCommit } from "./action.js";
import { signToken } from "./issue.js";
import { type LoadedKey, loadKey, readSigningKey } from "./keyring.js";
import { getContents, getCredential, isLive, summarise } from "./records.js";
import { checkTier, type Developer, linkTo } from "./terms.js";
import type { Resigned, StoredCredential } from "./types.js";

// A re-signed credential keeps its id, dates and status index, so a later revocation ends all of its tokens.

/** How many credentials are committed together, and so the most work that an interruption loses. */
const BATCH_SIZE = 25;

/** A credential as it was read for re-signing. */
export interface Original {
  readonly record: CredentialRecord;
  readonly contents: Contents;
}

/** New tokens that are not yet stored. */
export interface Replacements extends Pick<Resigned, "skipped"> {
  readonly signed: readonly Original[];
  readonly key: number;
  readonly developer: string | undefined;
}

export function getDefinition({ type }: CredentialRecord, { definitions }: Action): CredentialDefinition {
  const definition = definitions.find(({ id }) => id === type);
  if (!definition)
    throw new LifecycleError(
      "wrong-state",
      `The credential is of the type ${type}, whose spec was not given. Give it in the option credentials (--spec in the command).`,
    );
  return definition;
}

/** Re-signs each live credential that an earlier key signed. Each batch is kept, so a second call resumes the first. */
export async function resign(action: Action): Promise<Resigned> {
  const waiting = await action.store.read(async (reader) => {
    const earlier = await reader.listCredentials({ keyBefore: (await readSigningKey(reader)).number });
    return earlier.filter((each) => isLive(each, reader.now));
  });
  const batches: Resigned[] = [];
  for (let start = 0; start < waiting.length; start += BATCH_SIZE) {
    if (start > 0) await action.standAside(() => undefined);
    batches.push(await resignBatch(waiting.slice(start, start + BATCH_SIZE), action));
  }
  return {
    resigned: batches.flatMap(({ resigned }) => resigned),
    skipped: batches.flatMap(({ skipped }) => skipped),
  };
}

function resignBatch(batch: readonly CredentialRecord[], action: Action): Promise<Resigned> {
  return signThenCommit(action.store, {
    async read(reader, now) {
      const key = await readSigningKey(reader);
      const originals: Original[] = [];
      for (const { id } of batch) {
        const record = await getCredential(reader, id);
        if (record.key < key.number && isLive(record, now))
          originals.push(await readOriginal(reader, record));
      }
      return { key, originals };
    },
    // `saveReplacements` leaves out whatever has changed, which spares the rest of the batch a second signing.
    holds: (before, after) => before.key.number === after.key.number,
    sign: async ({ key, originals }, now) =>
      signReplacements(originals, await loadKey(key, action), action, now),
    commit: saveReplacements,
  });
}

export async function readOriginal(reader: Reader, record: CredentialRecord): Promise<Original> {
  return { record, contents: await getContents(reader, record) };
}

/**
 * Signs new tokens for stored credentials, and lists those that can no longer be signed.
 *
 * @param developer The credential that the new tokens name, when the originals are agents that move to a renewal.
 */
export async function signReplacements(
  originals: readonly Original[],
  key: LoadedKey,
  action: Action,
  now: number,
  developer?: Developer,
): Promise<Replacements> {
  const signed: Original[] = [];
  const skipped: { id: string; cause: string }[] = [];
  for (const { record, contents } of originals) {
    try {
      const { body, form } = contents;
      const definition = getDefinition(record, action);
      const fault = developer && checkTier(body, definition, developer);
      if (fault) throw new InvalidCredentialError([fault]);
      const { token, credential } = await signToken(linkTo(developer?.id, body), {
        form,
        definition,
        key,
        now,
      });
      signed.push({ record, contents: { body: credential, form, token } });
    } catch (error) {
      // One credential that can no longer be signed must not hold back the rest.
      if (!(error instanceof LifecycleError || error instanceof InvalidCredentialError)) throw error;
      const faults = error instanceof LifecycleError ? [error] : error.findings;
      skipped.push({ id: record.id, cause: faults.map(({ message }) => message).join(" ") });
    }
  }
  return { signed, skipped, key: key.number, developer: developer?.id };
}

/** Stores new tokens, but for those whose credential has been withdrawn for good, or re-signed, since it was read. */
export async function saveReplacements(
  writer: Writer,
  { signed, skipped, key, developer }: Replacements,
  now: number,
): Promise<Resigned> {
  const resigned: StoredCredential[] = [];
  for (const { record, contents } of signed) {
    const current = await getCredential(writer, record.id);
    // A move to a renewal loses nothing by replacing a token that only changed its key.
    const isOvertaken =
      current.developer !== record.developer || (developer === undefined && current.key === key);
    if (isOvertaken || !isLive(current, now)) continue;
    const changes = { key, developer: developer ?? current.developer };
    await writer.updateCredential(current, changes);
    await writer.saveContents(current, contents);
    const summary = summarise({ ...current, ...changes }, now);
    await writer.appendLog({
      action: "resign",
      credential: current.id,
      details: { key: summary.key, developer },
    });
    resigned.push({ ...summary, token: contents.token });
  }
  return { resigned, skipped };
}
