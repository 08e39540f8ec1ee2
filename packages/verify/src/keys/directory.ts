import { parseJson } from "../formats/json.js";
import { Cache, isWithin } from "../network/cache.js";
import { type Downloader, Unavailable, withinTime } from "../network/download.js";
import type { TrustedIssuer } from "../options.js";
import type { Settings } from "../settings.js";
import { didWebUrl } from "./did.js";
import { type IssuerKey, keysOfDidKey, keysOfDocument, keysOfJwks } from "./key-sets.js";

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
      lifetimeOf: () => settings.keyLifetime,
      sizeOf: ({ length }) => length * 1000,
    });
  }

  /** What {@link find} would give from memory. When this is empty, there may still be keys to fetch. */
  atHand(did: string, keyId: string | undefined): IssuerKey[] {
    return withId(this.#fixed.get(did) ?? this.#fetched.get(did) ?? [], keyId);
  }

  /**
   * The issuer's keys that have a key id, or all of them when there is none.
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
      if (found.length > 0) return found;
      if (!this.#fetched.isLoading(did)) {
        const now = this.settings.clock();
        if (isWithin(attempts.refreshedAt, REFRESH_PAUSE, now)) return [];
        attempts.refreshedAt = now;
      }
    }
    return withId(await this.#fetched.load(did, () => this.#attempt(issuer, attempts)), keyId);
  }

  #fixedKeys({ did, keys, jwks }: TrustedIssuer): readonly IssuerKey[] | undefined {
    if (!keys && (jwks || !did.startsWith("did:key:"))) return undefined;
    const fixed = this.#fixed.get(did) ?? (keys ? keysOfJwks({ keys }, did) : keysOfDidKey(did));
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
    if (jwks) return keysOfJwks(parseJson(await this.downloader.text(jwks)), did);
    if (did.startsWith("did:web:")) {
      const url = didWebUrl(did);
      if (!url) throw new Unavailable("a did:web must name a host, not an IP address, and a plain path");
      return keysOfDocument(parseJson(await this.downloader.text(url)), did);
    }
    const { resolver, timeout } = this.settings;
    if (!resolver) throw new Unavailable("its DID method needs the resolver option");
    const { didDocument, didDocumentMetadata } = await withinTime(timeout, () => resolver.resolve(did));
    return didDocumentMetadata?.deactivated ? [] : keysOfDocument(didDocument, did);
  }
}

function withId(keys: readonly IssuerKey[], keyId: string | undefined): IssuerKey[] {
  return keys.filter(({ id }) => !keyId || !id || id === keyId);
}
