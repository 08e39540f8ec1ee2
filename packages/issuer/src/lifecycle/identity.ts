import { describeAbsence, StoreError } from "../errors.js";
import type { Identity, Reader } from "../store/store.js";

/** Reads whose store this is, or throws when it is nobody's. */
export async function getIdentity(reader: Reader, store: string): Promise<Identity> {
  const identity = await reader.readIdentity();
  if (!identity) throw describeAbsence(store);
  return identity;
}

/** Throws unless a store is nobody's yet. */
export async function refuseIdentity(reader: Reader, store: string): Promise<void> {
  const existing = await reader.readIdentity();
  if (existing)
    throw new StoreError(`${store} is the store of ${existing.did} already.`, { code: "store-exists" });
}
