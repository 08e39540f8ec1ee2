import type { Context } from "../context.js";
import { isSameKey } from "../keys/public-key.js";
import { Unavailable } from "../network/download.js";
import { Rejection } from "../rejection.js";
import { findKeys } from "../steps/key.js";
import type { Edition, StatusList } from "./list.js";

type KeyState = "current" | "ended" | "unknown";

/** Whether the key that signed a list still serves. It answers at once while the signer's keys are in memory. */
export function isSignerCurrent(list: Edition, context: Context, now: number): boolean | Promise<boolean> {
  const { issuer, keyId, key } = list.signer;
  if (context.keys.holds(issuer.did, keyId, key, now)) return true;
  return checkSigner(list, context, now).then((state) => state === "current");
}

async function checkSigner({ signer }: Edition, context: Context, now: number): Promise<KeyState> {
  try {
    const keys = await findKeys(signer, signer.issuer, context, now);
    return keys.some((key) => isSameKey(key, signer.key)) ? "current" : "ended";
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return error.code === "keys-unavailable" ? "unknown" : "ended";
  }
}

/**
 * Chooses between a list that has just been fetched and the newest edition that was seen before.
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
  const [seen, held] = [editions.get(key), context.statusLists.last(key)];
  let chosen = fetched;
  // A stolen key could date a list far ahead, so a date binds only as long as its key serves.
  if (seen && fetched.issuedAt <= seen.issuedAt && (await checkSigner(seen, context, now)) !== "ended") {
    const isOlder = fetched.issuedAt < seen.issuedAt;
    if (held) chosen = isOlder ? addRevocations(held, fetched) : addRevocations(fetched, held);
    else if (isOlder) throw new Unavailable("the list is older than one that was seen before");
  }
  editions.set(key, { issuedAt: chosen.issuedAt, signer: chosen.signer });
  return chosen;
}

/** Dates are whole seconds, from a clock that may go back, so the edition that loses may yet hold the later revocation. */
function addRevocations(list: StatusList, other: StatusList): StatusList {
  const isForRevocation = ({ kind, purposes }: StatusList): boolean =>
    kind === list.kind && purposes.length === 1 && purposes[0] === "revocation";
  if (!isForRevocation(list) || !isForRevocation(other)) return list;
  return { ...list, bits: list.bits.map((byte, index) => byte | (other.bits[index] ?? 0)) };
}
