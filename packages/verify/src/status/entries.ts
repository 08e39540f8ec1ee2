import type { Context } from "../context.js";
import { parseJson } from "../formats/json.js";
import { isObject, valueAt } from "../generated/runtime/values.js";
import type { Cache } from "../network/cache.js";
import { Unavailable } from "../network/download.js";
import type { TrustedIssuer } from "../options.js";
import { bitAt } from "./bitstring.js";
import { loadStatusList, type StatusList } from "./list.js";

export interface Answer {
  readonly status: "good" | "revoked" | "suspended";
  /** Why an earlier copy of the list had to serve, if one did. */
  readonly staleBecause?: string;
}

const LIST_KINDS: ReadonlyMap<unknown, string> = new Map([
  ["StatusList2021Entry", "StatusList2021"],
  ["BitstringStatusListEntry", "BitstringStatusList"],
]);

/** Bitstring Status List has verifiers refuse a shorter list, in which a credential would stand out. */
const MIN_BITS = 131_072;

/**
 * What a status list says of one entry.
 *
 * @throws {@link Unavailable} when it says nothing that can be relied on.
 */
export function askStatusList(
  entry: unknown,
  issuer: TrustedIssuer,
  context: Context,
  now: number,
): Answer | Promise<Answer> {
  if (!isObject(entry) || !LIST_KINDS.has(entry.type))
    throw new Unavailable("the entry's type is not supported");
  const { statusPurpose: purpose, statusListCredential: url, statusSize, statusListIndex: written } = entry;
  if (purpose !== "revocation" && purpose !== "suspension")
    throw new Unavailable("the entry's purpose is not supported");
  if ((statusSize ?? 1) !== 1) throw new Unavailable("the entry has more than one bit");
  const index = typeof written === "string" && /^[0-9]+$/.test(written) ? Number(written) : written;
  if (typeof index !== "number" || !Number.isInteger(index) || index < 0 || typeof url !== "string") {
    throw new Unavailable("the entry needs a list's URL, and a whole number as its index");
  }

  // A list is trusted for one issuer, so another that names the same URL has it checked afresh.
  const load = () => loadStatusList(url, issuer, context);
  const question = { kind: LIST_KINDS.get(entry.type), purpose, index };
  return ask(
    context.statusLists,
    `${issuer.did} ${url}`,
    load,
    (list) => statusIn(list, question, context.settings.clockSkew, now),
    context,
  );
}

function statusIn(
  list: StatusList,
  { kind, purpose, index }: { kind: unknown; purpose: string; index: number },
  clockSkew: number,
  now: number,
): Answer["status"] {
  if (list.kind !== kind) throw new Unavailable("the list is not of the entry's type");
  if (!list.purposes.includes(purpose)) throw new Unavailable(`the list is not for ${purpose}`);
  if (now + clockSkew < list.validFrom) throw new Unavailable("the list is not valid yet");
  if (now - clockSkew >= list.validUntil) throw new Unavailable("the list has expired");

  const isSet = bitAt(list.bits, index);
  if (isSet === undefined) throw new Unavailable("the entry's index is past the end of the list");
  if (isSet) return purpose === "revocation" ? "revoked" : "suspended";
  if (list.kind === "BitstringStatusList" && list.bits.length * 8 < MIN_BITS) {
    throw new Unavailable(`the list has fewer than ${MIN_BITS} entries`);
  }
  return "good";
}

/** What an unsigned list of revoked ids says of a credential. */
export function askLegacyList(url: string, id: unknown, context: Context): Answer | Promise<Answer> {
  if (typeof id !== "string") throw new Unavailable("the credential has no id to look up");
  const load = async (): Promise<ReadonlySet<string>> => {
    const ids = valueAt(parseJson(await context.downloader.text(url)), "revokedCredentials");
    if (!Array.isArray(ids) || ids.some((each) => typeof each !== "string"))
      throw new Unavailable("it is not a list of revoked ids");
    // A UUID is the same in either case.
    return new Set(ids.map((each) => each.toLowerCase()));
  };
  return ask(
    context.legacyLists,
    url,
    load,
    (ids) => (ids.has(id.toLowerCase()) ? "revoked" : "good"),
    context,
  );
}

/** Reads a list that is fresh in the cache at once. Otherwise it loads one, or falls back on a stale one if allowed. */
function ask<List>(
  cache: Cache<List>,
  key: string,
  load: () => Promise<List>,
  read: (list: List) => Answer["status"],
  { settings }: Context,
): Answer | Promise<Answer> {
  const fresh = cache.get(key);
  if (fresh) return { status: read(fresh) };
  return cache.load(key, load).then(
    (list) => ({ status: read(list) }),
    (error: unknown) => {
      const stale = cache.get(key, settings.staleStatus);
      if (!stale || !(error instanceof Unavailable)) throw error;
      return { status: read(stale), staleBecause: error.message };
    },
  );
}
