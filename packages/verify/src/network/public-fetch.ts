import { platform } from "#platform";
import type { DiscoveryOptions } from "../verifier/options.js";
import type { Settings } from "../verifier/settings.js";
import { isPublicAddress, isPublicName } from "./addresses.js";
import { Unavailable } from "./download.js";

/** A URL that the verifier will not fetch, now or later. */
export class Forbidden extends Unavailable {}

/**
 * Makes a `fetch` for URLs that an agent chose. It refuses a host that is plainly not public and, given `resolve`,
 * one with any address that is not. The connection then goes to those very addresses, so a second answer of the DNS
 * cannot lead elsewhere. A caller's own `fetch` is told them, and must see to that itself.
 */
export function createPublicFetch(
  { fetch, hasOwnFetch }: Settings,
  resolve?: DiscoveryOptions["resolve"],
): Settings["fetch"] {
  return async (url, init) => {
    const { hostname } = new URL(url);
    if (!isPublicName(hostname)) throw new Forbidden("its host is not a public name");
    if (!resolve) return fetch(url, init);
    const found = await resolve(hostname);
    if (!Array.isArray(found)) throw new Unavailable("discovery.resolve must give a list of addresses");
    const addresses: string[] = found.map((each) => (typeof each === "string" ? each : each.address));
    if (addresses.length === 0) throw new Unavailable("the host's name was not found");
    if (!addresses.every(isPublicAddress)) throw new Forbidden("its host has an address that is not public");
    init.signal?.throwIfAborted();
    const pinned = { ...init, addresses };
    return hasOwnFetch ? fetch(url, pinned) : platform.fetchPinned(url, pinned);
  };
}
