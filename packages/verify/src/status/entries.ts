import { asObject, isObject, type JsonObject } from "@beltic/core/runtime";
import { Unavailable } from "../network/download.js";
import { quote } from "../results/rejection.js";
import type { Context } from "../verifier/context.js";
import type { TrustedIssuer } from "../verifier/options.js";
import type { Question } from "./ask.js";
import { bitAt } from "./bitstring.js";
import { chooseEdition, isSignerAtHand, isSignerCurrent } from "./editions.js";
import { type Edition, fetchStatusList, type StatusList } from "./list.js";

/** A status entry that has been read. */
interface Entry {
  /** The `type` that its list's subject must have. */
  readonly kind: string;
  readonly purpose: "revocation" | "suspension";
  readonly url: string;
  readonly index: number;
}

const LIST_KINDS: ReadonlyMap<unknown, string> = new Map([
  ["StatusList2021Entry", "StatusList2021"],
  ["BitstringStatusListEntry", "BitstringStatusList"],
]);

/** Bitstring Status List has verifiers refuse a shorter list, in which a credential would stand out. */
const MIN_BITS = 131_072;

const UNDATED: Edition = { issuedAt: Number.NEGATIVE_INFINITY, wasAhead: false };

/** Whether an entry is of a known type, with a purpose that says nothing about whether the credential stands. */
export function isInformative(entry: unknown): boolean {
  const { type, statusPurpose, status_list } = asObject(entry);
  return (statusPurpose === "refresh" || statusPurpose === "message") && LIST_KINDS.has(type) && !status_list;
}

/**
 * Turns a status entry into the question for its list.
 *
 * @throws {@link Unavailable} for an entry that cannot be read.
 */
export function prepareEntryQuestion(
  written: unknown,
  issuer: TrustedIssuer,
  context: Context,
): Question<StatusList> {
  if (!isObject(written)) throw new Unavailable("the entry is not an object");
  const entry = readEntry(written);
  const isFinal = entry.purpose === "revocation";
  // A list is trusted for one issuer, so another that names the same URL has it checked afresh.
  const key = `${issuer.did} ${entry.url}`;
  return {
    cache: context.statusLists,
    key,
    // One list may serve both purposes, and a suspension must not be remembered as a revocation.
    position: isFinal ? entry.index : -1 - entry.index,
    withdrawal: isFinal ? "revoked" : "suspended",
    isFinal,
    load: async (now) =>
      chooseEdition(await fetchStatusList(entry.url, issuer, context, now), key, context, now),
    isTrusted: (list, now) => isSignerCurrent(list, context, now),
    isTrustedAtHand: (list, now) => isSignerAtHand(list, context, now),
    isListed: (list, now) => isSet(list, entry, context.settings.clockSkew, now),
    edition: (list) => list,
  };
}

function readEntry(entry: JsonObject): Entry {
  const { type, statusPurpose: purpose, statusListCredential: url, statusListIndex: written } = entry;
  if (entry.status_list !== undefined)
    throw new Unavailable("the entry is for an IETF Token Status List, which is not supported");
  const kind = LIST_KINDS.get(type);
  if (!kind) throw unsupported("type", type);
  if (purpose !== "revocation" && purpose !== "suspension") throw unsupported("purpose", purpose);
  if ((entry.statusSize ?? 1) !== 1) throw new Unavailable("the entry has more than one bit");
  const index = typeof written === "string" && /^[0-9]+$/.test(written) ? Number(written) : written;
  if (typeof index !== "number" || !Number.isInteger(index) || index < 0 || typeof url !== "string") {
    throw new Unavailable("the entry needs a list's URL, and a whole number as its index");
  }
  return { kind, purpose, url, index };
}

function unsupported(name: string, value: unknown): Unavailable {
  const fault =
    typeof value === "string" ? `, ${quote(value)}, is not supported` : " is missing, or is not text";
  return new Unavailable(`the entry's ${name}${fault}`);
}

function isSet(list: StatusList, { kind, purpose, index }: Entry, clockSkew: number, now: number): boolean {
  if (list.kind !== kind) throw new Unavailable("the list is not of the entry's type");
  if (!list.purposes.includes(purpose)) throw new Unavailable(`the list is not for ${purpose}`);
  if (now + clockSkew < list.validFrom) throw new Unavailable("the list is not valid yet");
  if (now - clockSkew >= list.validUntil) throw new Unavailable("the list has expired");

  const bit = bitAt(list.bits, index);
  if (bit === undefined) throw new Unavailable("the entry's index is past the end of the list");
  if (!bit && list.kind === "BitstringStatusList" && list.bits.length * 8 < MIN_BITS) {
    throw new Unavailable(`the list has fewer than ${MIN_BITS} entries`);
  }
  return bit;
}

/**
 * Makes the question for an unsigned list of revoked ids.
 *
 * @throws {@link Unavailable} when there is no URL or no id.
 */
export function prepareLegacyQuestion(
  url: unknown,
  id: unknown,
  context: Context,
): Question<ReadonlySet<string>> {
  if (typeof url !== "string") throw new Unavailable("its revocationListUrl is not text");
  if (typeof id !== "string") throw new Unavailable("the credential has no id to look up");
  const position = normaliseId(id);
  const load = async (): Promise<ReadonlySet<string>> => {
    const list = asObject(await context.downloader.json(url, "legacyList"));
    return new Set([
      ...readIds(list.revokedCredentials, "revokedCredentials"),
      ...readIds(list.suspendedCredentials ?? [], "suspendedCredentials"),
    ]);
  };
  return {
    cache: context.legacyLists,
    key: url,
    position,
    withdrawal: "revoked",
    // Issuers list suspended credentials here too, and take them out again.
    isFinal: false,
    load,
    isTrusted: () => true,
    isTrustedAtHand: () => true,
    isListed: (ids) => ids.has(position),
    edition: () => UNDATED,
  };
}

function readIds(ids: unknown, name: string): string[] {
  if (!Array.isArray(ids) || ids.some((each) => typeof each !== "string"))
    throw new Unavailable(`the list needs "${name}", with each id as text`);
  return ids.map(normaliseId);
}

/** Gives an id one spelling, since a UUID is the same in either case, and as a URN. */
function normaliseId(id: string): string {
  return id
    .trim()
    .toLowerCase()
    .replace(/^urn:uuid:/, "");
}
