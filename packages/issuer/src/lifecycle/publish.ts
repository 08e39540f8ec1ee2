import { realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { StoreError } from "../errors.js";
import { dateTime } from "../signing/time.js";
import { removeFile, replaceFile } from "../store/files.js";
import type { KeyRecord, NewCredential, Progress, Writer } from "../store/store.js";
import { type Action, signThenCommit } from "./action.js";
import { findConflict } from "./conflicts.js";
import { type Edition, type PublicState, readPublicState, signDocuments } from "./documents.js";
import { locate, readFolder } from "./folder.js";
import { keyName, loadKey, readSigningKey } from "./keyring.js";
import { hasOverlapEnded } from "./records.js";
import type { LogEntry, PublishedFile, PublishOptions } from "./types.js";

/**
 * After this many attempts, a publish leaves the latest status changes to the next one, or a stream of them could
 * starve it.
 */
const PATIENCE = 3;

interface PublishBasis extends Progress {
  readonly state: PublicState;
  readonly key: KeyRecord;
  readonly revision: string | undefined;
  readonly last: LogEntry | undefined;
}

interface SignedPublish {
  readonly basis: PublishBasis;
  readonly edition: Edition;
  readonly documents: ReadonlyMap<string, string>;
}

/** Writes the files under the store's lock, once the lists are signed, so an earlier state never replaces a later one. */
export async function publish(
  folder: string,
  { validDays, force = false }: PublishOptions,
  action: Action,
): Promise<PublishedFile[]> {
  for (const secret of action.secretPaths) await keepKeysOut(folder, secret);
  await action.store.read((reader) => reader.checkIntegrity("withdrawals"));
  return signThenCommit(action.store, {
    changesFiles: true,
    async read(reader, now, before?: PublishBasis): Promise<PublishBasis> {
      const progress = await reader.readProgress();
      return {
        ...progress,
        state: before?.changes === progress.changes ? before.state : await readPublicState(reader, now),
        key: await readSigningKey(reader),
        revision: await reader.readRevision(),
        last: await reader.findPublish(),
      };
    },
    async sign(basis, now): Promise<SignedPublish> {
      const issuedAt = chooseIssuedAt(basis, now, await listDates(folder, action));
      const edition = {
        now,
        issuedAt,
        expiresAt: validDays === undefined ? undefined : issuedAt + Math.round(validDays * 86_400) * 1000,
        revision: basis.revision,
      };
      const documents = await signDocuments(basis.state, edition, await loadKey(basis.key, action), action);
      return { basis, edition, documents };
    },
    holds: (before, after, attempt) =>
      isDeepStrictEqual([before.last, before.state.keys], [after.last, after.state.keys]) &&
      (attempt > PATIENCE || isDeepStrictEqual(before.state, after.state)),
    commit: (writer, signed) => writeFolder(writer, folder, signed, force, action),
  });
}

/** Says whether the last publish held the newest key, which signed this credential, and the credential's lists. */
export function isPublished(
  last: LogEntry | undefined,
  { key, list }: NewCredential,
  bitstring: boolean,
): boolean {
  const published = last?.details;
  return (
    published?.key === keyName(key) &&
    Number(published.lists) >= list &&
    (!bitstring || published.bitstring === true)
  );
}

/**
 * Chooses the date of new lists. Verifiers ignore a list that is dated before one they have seen, so the date goes on
 * when the clock has gone back.
 */
export function chooseIssuedAt(
  { last, edition }: Pick<PublishBasis, "last" | "edition">,
  now: number,
  inFolder: readonly number[] = [],
): number {
  const published = last ? Date.parse(String(last.details.issuedAt ?? last.at)) : now;
  const latest = Math.max(...inFolder, published, edition?.issuedAt ?? now);
  return latest > now ? latest + 1000 : now;
}

async function listDates(folder: string, action: Action): Promise<number[]> {
  return (await readFolder(folder, action)).flatMap((file) =>
    file.kind === "list" && file.issuer === action.did ? file.issuedAt : [],
  );
}

/** Records the overlaps that verifiers are being told have ended, so that a clock which goes back cannot reopen them. */
export async function endOverlaps(writer: Writer, { withdrawn }: PublicState, now: number): Promise<void> {
  for (const { credential } of withdrawn)
    if (!credential.superseded && hasOverlapEnded(credential, now))
      await writer.updateCredential(credential, { superseded: true });
}

async function writeFolder(
  writer: Writer,
  folder: string,
  { basis: { state, key }, edition: { now, issuedAt }, documents }: SignedPublish,
  force: boolean,
  action: Action,
): Promise<PublishedFile[]> {
  const overruled: string[] = [];
  for (const file of await readFolder(folder, action)) {
    const conflict = await findConflict(writer, file, state, action);
    if (conflict === undefined) continue;
    if (!force)
      throw new StoreError(`${file.path} ${conflict}. Nothing was published.`, { code: "folder-conflict" });
    overruled.push(file.path);
  }

  const files: PublishedFile[] = [];
  for (const [url, content] of documents) {
    const path = locate(folder, url);
    await replaceFile(path, content);
    files.push({ url, path });
  }
  // A list that this store does not have would else stand in the way of every later publish.
  for (const path of overruled) if (!files.some((file) => file.path === path)) await removeFile(path);

  await endOverlaps(writer, state, now);
  const details = {
    key: keyName(key.number),
    lists: state.lists.length,
    ...(state.bitstring && { bitstring: true }),
    withdrawn: state.withdrawn.length,
    ...(issuedAt !== writer.now && { issuedAt: dateTime(issuedAt) }),
    ...(overruled.length > 0 && { forced: true }),
  };
  await writer.appendLog({ action: "publish", details });
  return files;
}

async function keepKeysOut(folder: string, keys: string): Promise<void> {
  // With its key in a KMS, a store has no such folder, so the links are resolved in the one above.
  const way = relative(await resolveLinks(folder), join(await resolveLinks(dirname(keys)), basename(keys)));
  if (!isAbsolute(way) && way.split(sep)[0] !== "..") {
    throw new StoreError(
      `Publishing in ${folder} would put the store's keys on the web, or its records. Choose a folder that holds neither.`,
    );
  }
}

function resolveLinks(path: string): Promise<string> {
  return realpath(path).catch(() => resolve(path));
}
