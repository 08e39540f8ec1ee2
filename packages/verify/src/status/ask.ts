import type { Cache } from "../network/cache.js";
import { Unavailable } from "../network/download.js";
import type { Context } from "../verifier/context.js";
import { checkSigner, extractEdition, isAhead, outranks } from "./editions.js";
import type { Edition } from "./list.js";
import type { Position } from "./memory.js";

export interface Answer {
  readonly status: "good" | "revoked" | "suspended";
  /** Why an earlier copy of the list had to serve, if one did. */
  readonly staleBecause?: string;
}

/** Whether one credential is in one list, with the means to get and read that kind of list. */
export interface Question<List> {
  readonly cache: Pick<Cache<List>, "get" | "load">;
  /** The list's name in the cache and in the memory. */
  readonly key: string;
  readonly position: Position;
  /** What it means to be in the list. */
  readonly withdrawal: "revoked" | "suspended";
  /** Whether only a list with a later date can take the withdrawal back. */
  readonly isFinal: boolean;
  /** Here and below, `now` is the time of the verification. */
  load(now: number): Promise<List>;
  /** Whether a copy from the cache may still be believed. */
  isTrusted(list: List, now: number): boolean | Promise<boolean>;
  /** Whether that is certain from memory alone. */
  isTrustedAtHand(list: List, now: number): boolean;
  isListed(list: List, now: number): boolean;
  edition(list: List): Edition;
}

const GOOD: Answer = { status: "good" };

/**
 * Answers from a fresh copy at once. Otherwise it loads the list, and failing that falls back on what it knew before.
 *
 * @throws {@link Unavailable} when nothing that can be relied on gives an answer.
 */
export function ask<List>(question: Question<List>, context: Context, now: number): Answer | Promise<Answer> {
  const { cache, key } = question;
  // A copy that a later verification has loaded is from the future by this one's time, and fresh by the clock.
  const fresh = cache.get(key, 0, now) ?? cache.get(key);
  const isTrusted = fresh !== undefined && question.isTrusted(fresh, now);
  if (fresh && isTrusted === true) return read(fresh, question, context, now);
  return Promise.resolve(isTrusted).then((trusted) =>
    fresh && trusted ? read(fresh, question, context, now) : loadAndRead(question, context, now),
  );
}

/** Whether {@link ask} would answer `good` from memory, and have nothing to warn of or to record. */
export function isKnownGood<List>(question: Question<List>, { statusMemory }: Context, now: number): boolean {
  const list = question.cache.get(question.key, 0, now);
  if (list === undefined || statusMemory.withdrawnBy(question.key, question.position)) return false;
  try {
    return question.isTrustedAtHand(list, now) && !question.isListed(list, now);
  } catch {
    return false;
  }
}

async function loadAndRead<List>(question: Question<List>, context: Context, now: number): Promise<Answer> {
  const { cache, key } = question;
  const list = await cache
    .load(key, () => question.load(now))
    .catch((error: unknown) => {
      if (error instanceof Unavailable) return error;
      throw error;
    });
  if (!(list instanceof Unavailable)) return read(list, question, context, now);
  const stale = cache.get(key, context.settings.staleStatus);
  if (!stale || !(await question.isTrusted(stale, now))) return recall(question, context, list);
  return { ...(await read(stale, question, context, now)), staleBecause: list.message };
}

function read<List>(
  list: List,
  question: Question<List>,
  context: Context,
  now: number,
): Answer | Promise<Answer> {
  const { key, position, withdrawal } = question;
  const { statusMemory } = context;
  const edition = question.edition(list);
  const earlier = statusMemory.withdrawnBy(key, position);
  try {
    if (question.isListed(list, now)) {
      if (!earlier || !outranks(earlier, edition, context, now))
        statusMemory.remember(key, position, extractEdition(edition));
      return { status: withdrawal };
    }
  } catch (error) {
    return recall(question, context, error);
  }
  return earlier ? reconsider(earlier, edition, question, context, now) : GOOD;
}

/** Decides whether a list that no longer has a credential takes back the edition that withdrew it. */
function reconsider<List>(
  earlier: Edition,
  edition: Edition,
  { key, position, withdrawal, isFinal }: Question<List>,
  context: Context,
  now: number,
): Answer | Promise<Answer> {
  const { statusMemory } = context;
  const lift = (): Answer => {
    // Another verification may have seen a new withdrawal while the key was looked up.
    if (statusMemory.withdrawnBy(key, position) !== earlier) return stands;
    statusMemory.forget(key, position);
    return GOOD;
  };
  const stands: Answer = { status: withdrawal, staleBecause: "the list that is served now is no newer" };
  const isLater = edition.issuedAt > earlier.issuedAt;
  if (!outranks(earlier, edition, context, now) && (isLater || !isFinal)) return lift();
  if (!isAhead(earlier, context, now)) return stands;
  // No honest list would ever pass a date that a stolen key has set years ahead.
  return checkSigner(earlier, context, now).then((state) => (state === "ended" ? lift() : stands));
}

/** Gives the withdrawal that was seen before a list failed, or else throws the failure. */
function recall<List>(
  { key, position, withdrawal }: Question<List>,
  context: Context,
  failure: unknown,
): Answer {
  if (failure instanceof Unavailable && context.statusMemory.withdrawnBy(key, position))
    return { status: withdrawal, staleBecause: failure.message };
  throw failure;
}
