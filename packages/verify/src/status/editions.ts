import { isSameKey } from "../keys/public-key.js";
import { Unavailable } from "../network/download.js";
import { Rejection } from "../results/rejection.js";
import { findKeys } from "../steps/key.js";
import type { Context } from "../verifier/context.js";
import type { Edition, StatusList } from "./list.js";

type KeyState = "current" | "ended" | "unknown";

/** Whether the key that signed a list is among its signer's keys in memory, and still serves. */
export function isSignerAtHand({ signer }: StatusList, { keys }: Context, now: number): boolean {
  return keys.holds(signer.issuer.did, signer.keyId, signer.key, now);
}

/** Whether the key that signed a list still serves. It answers at once while the signer's keys are in memory. */
export function isSignerCurrent(list: StatusList, context: Context, now: number): boolean | Promise<boolean> {
  if (isSignerAtHand(list, context, now)) return true;
  return checkSigner(list, context, now).then((state) => state === "current");
}

/** Looks up what has become of the key that signed an edition. */
export async function checkSigner({ signer }: Edition, context: Context, now: number): Promise<KeyState> {
  if (!signer) return "unknown";
  try {
    const keys = await findKeys(signer, context, now);
    return keys.some((key) => isSameKey(key, signer.key)) ? "current" : "ended";
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return error.code === "keys-unavailable" ? "unknown" : "ended";
  }
}

/** Whether an edition is dated beyond the clock skew, or was when it was fetched. */
export function isAhead({ issuedAt, wasAhead }: Edition, context: Context, now: number): boolean {
  return wasAhead || issuedAt > now + context.settings.clockSkew;
}

/** Whether `one` has the last word over `other`. The later one has, but never a date ahead over one that is not. */
export function outranks(one: Edition, other: Edition, context: Context, now: number): boolean {
  const isOtherAhead = isAhead(other, context, now);
  return isAhead(one, context, now) === isOtherAhead ? one.issuedAt > other.issuedAt : isOtherAhead;
}

/**
 * Chooses between a list that has just been fetched and the newest edition that was seen before. A bit that
 * is set in the fetched list is always set in the result.
 *
 * @throws {@link Unavailable} when the earlier edition is newer, and has left the cache.
 */
export async function chooseEdition(
  fetched: StatusList,
  key: string,
  context: Context,
  now: number,
): Promise<StatusList> {
  const { editions } = context.statusMemory;
  const [seen, last] = [editions.get(key), context.statusLists.last(key)];
  let chosen = fetched;
  // A stolen key could have signed any date, so a date binds only as long as its key serves.
  if (seen && !outranks(fetched, seen, context, now) && (await checkSigner(seen, context, now)) !== "ended") {
    const held = last?.issuedAt === seen.issuedAt && isAlike(last, fetched) ? last : undefined;
    if (fetched.wasAhead && !isAhead(seen, context, now)) {
      // An issuer whose clock was once wrong goes on dating its lists ahead. They serve, but undo nothing.
      const carried = held?.bits ?? last?.carried;
      return carried ? { ...addBits(fetched, carried), carried } : fetched;
    }
    if (outranks(seen, fetched, context, now)) {
      if (!held) throw new Unavailable("the list is older than one that was seen before");
      chosen = addBits(held, fetched.bits);
    } else if (held?.purposes.every((purpose) => purpose === "revocation")) {
      // Dates are whole seconds, so the earlier copy may yet hold the later revocation.
      chosen = addBits(fetched, held.bits);
    }
  }
  editions.set(key, extractEdition(chosen));
  return chosen;
}

/** Copies the edition out of a list, so that remembering it does not keep the bits alive. */
export function extractEdition({ issuedAt, wasAhead, signer }: Edition): Edition {
  return { issuedAt, wasAhead, signer };
}

function isAlike(list: StatusList, other: StatusList): boolean {
  return list.kind === other.kind && JSON.stringify(list.purposes) === JSON.stringify(other.purposes);
}

function addBits(list: StatusList, bits: Uint8Array): StatusList {
  return { ...list, bits: list.bits.map((byte, index) => byte | (bits[index] ?? 0)) };
}
