import { didWebUrl } from "@beltic/core/keys";
import { Cache, isWithin } from "../network/cache.js";
import { type Downloader, Unavailable } from "../network/download.js";
import type { TrustedIssuer } from "../verifier/options.js";
import type { Settings } from "../verifier/settings.js";
import { type IssuerKey, readDidDocument, readDidKey, readJwks } from "./key-sets.js";
import { isSameKey, type PublicKey } from "./public-key.js";
import { resolveKeys } from "./resolver.js";

// Anyone can send a token that names a trusted issuer, so what such tokens make us fetch is rationed.
const REFRESH_PAUSE = 30_000;
const FAILURES_BEFORE_PAUSE = 3;
const FAILURE_PAUSE = 10_000;

interface Attempts {
  /** When an unknown key id last made us look again. */
  refreshedAt: number;
  failures: number;
  lastFailure?: { readonly at: number; readonly error: unknown };
}

/** Finds and keeps the signing keys of the issuers that the options name. It is never asked about others. */
export class KeyDirectory {
  readonly #fixed = new Map<string, readonly IssuerKey[]>();
  readonly #attempts = new Map<string, Attempts>();
  readonly #fetched: Cache<readonly IssuerKey[]>;

  constructor(
    private readonly settings: Settings,
    private readonly downloader: Downloader,
  ) {
    this.#fetched = new Cache(settings.clock, {
      lifetime: () => settings.keyLifetime,
      weigh: ({ length }) => length * 1000,
    });
  }

  /**
   * Returns the usable keys that {@link find} would give from memory. When there is none, there may still be some to
   * fetch.
   */
  atHand(did: string, keyId: string | undefined, now: number): PublicKey[] {
    return this.#usable(this.#inMemory(did, now), keyId, now);
  }

  /** Whether {@link atHand} would give this key. */
  holds(did: string, keyId: string | undefined, wanted: PublicKey, now: number): boolean {
    for (const each of this.#inMemory(did, now)) {
      const key = hasId(each, keyId) && this.judge(each, now);
      if (typeof key === "object" && isSameKey(key, wanted)) return true;
    }
    return false;
  }

  /** Returns the key, if it may be used at this time, or else why not. */
  judge({ key, validity }: IssuerKey, now: number): PublicKey | string {
    if (now >= validity.end) return validity.endedBecause;
    return now + this.settings.clockSkew < validity.start ? "it is not valid yet" : key;
  }

  /**
   * The issuer's keys that have a key id, or all of them when there is none, whether they are usable or not.
   *
   * @throws {@link Unavailable}
   */
  async find(issuer: TrustedIssuer, keyId: string | undefined): Promise<IssuerKey[]> {
    const { did } = issuer;
    const fixed = this.#fixedKeys(issuer);
    if (fixed) return withId(fixed, keyId);

    const attempts = this.#attempts.get(did) ?? { refreshedAt: Number.NEGATIVE_INFINITY, failures: 0 };
    this.#attempts.set(did, attempts);
    const cached = this.#fetched.get(did);
    if (cached) {
      const found = withId(cached, keyId);
      const now = this.settings.clock();
      if (this.#usable(found, keyId, now).length > 0) return found;
      if (!this.#fetched.isLoading(did)) {
        if (isWithin(attempts.refreshedAt, REFRESH_PAUSE, now)) return found;
        attempts.refreshedAt = now;
      }
    }
    return withId(await this.#fetched.load(did, () => this.#attempt(issuer, attempts)), keyId);
  }

  #inMemory(did: string, now: number): readonly IssuerKey[] {
    return this.#fixed.get(did) ?? this.#fetched.get(did, 0, now) ?? [];
  }

  #usable(keys: readonly IssuerKey[], keyId: string | undefined, now: number): PublicKey[] {
    const usable: PublicKey[] = [];
    for (const each of keys) {
      const key = hasId(each, keyId) ? this.judge(each, now) : undefined;
      if (typeof key === "object") usable.push(key);
    }
    return usable;
  }

  #fixedKeys({ did, keys, jwks }: TrustedIssuer): readonly IssuerKey[] | undefined {
    if (!keys && (jwks || !did.startsWith("did:key:"))) return undefined;
    const fixed = this.#fixed.get(did) ?? (keys ? readJwks({ keys }, did) : readDidKey(did));
    this.#fixed.set(did, fixed);
    return fixed;
  }

  async #attempt(issuer: TrustedIssuer, attempts: Attempts): Promise<IssuerKey[]> {
    const { failures, lastFailure } = attempts;
    const { clock } = this.settings;
    if (lastFailure && failures >= FAILURES_BEFORE_PAUSE && isWithin(lastFailure.at, FAILURE_PAUSE, clock()))
      throw lastFailure.error;
    try {
      const keys = await this.#fetch(issuer);
      attempts.failures = 0;
      return keys;
    } catch (error) {
      attempts.failures++;
      attempts.lastFailure = { at: clock(), error };
      throw error;
    }
  }

  async #fetch({ did, jwks }: TrustedIssuer): Promise<IssuerKey[]> {
    if (jwks) return readJwks(await this.downloader.json(jwks, "jwks"), did);
    if (did.startsWith("did:web:")) {
      const url = didWebUrl(did);
      if (!url) throw new Unavailable("a did:web must name a host, not an IP address, and a plain path");
      return readDidDocument(await this.downloader.json(url, "didDocument"), did);
    }
    const { resolver, timeout } = this.settings;
    if (!resolver) throw new Unavailable("its DID method needs the resolver option");
    return resolveKeys(resolver, did, timeout);
  }
}

function hasId({ id }: IssuerKey, keyId: string | undefined): boolean {
  return !keyId || !id || id === keyId;
}

function withId(keys: readonly IssuerKey[], keyId: string | undefined): IssuerKey[] {
  return keys.filter((key) => hasId(key, keyId));
}
