import { OptionError } from "@beltic/core/errors";

/** Throws unless a verifier has been told its hosts, without which it can judge no request. */
export function requireAuthorities(authorities: readonly string[], caller: string): void {
  if (authorities.length > 0) return;
  throw new OptionError(
    ["authorities"],
    `is required by ${caller}. Give createVerifier the hosts that agents call you by, such as ["shop.example"].`,
  );
}

/** Whether a URL's host is one of a verifier's. An authority may have a default port written out. */
export function isAmongAuthorities(url: URL, authorities: readonly string[]): boolean {
  if (authorities.includes(url.host)) return true;
  return !url.port && authorities.includes(`${url.host}:${url.protocol === "https:" ? 443 : 80}`);
}
