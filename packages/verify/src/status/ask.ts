import type { Context } from "../context.js";
import type { Cache } from "../network/cache.js";
import { Unavailable } from "../network/download.js";
import type { Position } from "./memory.js";

export interface Answer {
  readonly status: "good" | "revoked" | "suspended";
  /** Why an earlier copy of the list had to serve, if one did. */
  readonly staleBecause?: string;
}

/** Whether one credential is in one list, with the means to get and read that kind of list. */
export interface Question<List> {
  readonly cache: Cache<List>;
  /** The list's name in the cache and in the memory. */
  readonly key: string;
  readonly position: Position;
  /** What it means to be in the list. */
  readonly withdrawal: "revoked" | "suspended";
  /** Whether only a list with a later date can take the withdrawal back. */
  readonly isFinal: boolean;
  load(): Promise<List>;
  /** Whether a copy from the cache may still be believed. */
  isTrusted(list: List): boolean | Promise<boolean>;
  isListed(list: List): boolean;
  issuedAt(list: List): number;
}

const GOOD: Answer = { status: "good" };

/**
 * Answers from a fresh copy at once. Otherwise it loads the list, and failing that falls back on what it knew before.
 *
 * @throws {@link Unavailable} when nothing that can be relied on gives an answer.
 */
export function ask<List>(question: Question<List>, context: Context): Answer | Promise<Answer> {
  const fresh = question.cache.get(question.key);
  const isTrusted = fresh !== undefined && question.isTrusted(fresh);
  if (fresh && isTrusted === true) return read(fresh, question, context);
  return Promise.resolve(isTrusted).then((trusted) =>
    fresh && trusted ? read(fresh, question, context) : loadAndRead(question, context),
  );
}

async function loadAndRead<List>(question: Question<List>, context: Context): Promise<Answer> {
  const { cache, key } = question;
  const list = await cache.load(key, question.load).catch((error: unknown) => {
    if (error instanceof Unavailable) return error;
    throw error;
  });
  if (!(list instanceof Unavailable)) return read(list, question, context);
  const stale = cache.get(key, context.settings.staleStatus);
  if (!stale || !(await question.isTrusted(stale))) return recall(question, context, list);
  return { ...read(stale, question, context), staleBecause: list.message };
}

function read<List>(list: List, question: Question<List>, context: Context): Answer {
  const { key, position, withdrawal } = question;
  const { statusMemory } = context;
  try {
    if (question.isListed(list)) {
      statusMemory.remember(key, position, question.issuedAt(list));
      return { status: withdrawal };
    }
  } catch (error) {
    return recall(question, context, error);
  }
  const withdrawnAt = statusMemory.withdrawnAt(key, position);
  if (withdrawnAt === undefined) return GOOD;
  const issuedAt = question.issuedAt(list);
  if (issuedAt < withdrawnAt || (question.isFinal && issuedAt === withdrawnAt))
    return { status: withdrawal, staleBecause: "the list that is served now is no newer" };
  statusMemory.forget(key, position);
  return GOOD;
}

/** Gives the withdrawal that was seen before a list failed, or else throws the failure. */
function recall<List>(
  { key, position, withdrawal }: Question<List>,
  context: Context,
  failure: unknown,
): Answer {
  if (failure instanceof Unavailable && context.statusMemory.withdrawnAt(key, position) !== undefined)
    return { status: withdrawal, staleBecause: failure.message };
  throw failure;
}
