import { LRUCache } from "lru-cache";
import { KeyDirectory } from "./keys/directory.js";
import type { PublicKey } from "./keys/public-key.js";
import { Cache } from "./network/cache.js";
import { Downloader } from "./network/download.js";
import type { Settings } from "./settings.js";
import type { StatusList } from "./status/list.js";
import type { Token } from "./steps/parse.js";

/** A verifier's settings and everything that it remembers. */
export interface Context {
  readonly settings: Settings;
  readonly downloader: Downloader;
  readonly keys: KeyDirectory;
  readonly statusLists: Cache<StatusList>;
  readonly legacyLists: Cache<ReadonlySet<string>>;
  /** Tokens whose signature held, by their text, with the key that it held under. */
  readonly tokens?: LRUCache<string, { readonly token: Token; readonly key: PublicKey }>;
}

/** The token cache allows each entry this many characters on average, so large tokens cannot fill the memory. */
const CHARACTERS_PER_TOKEN = 16_000;

export function createContext(settings: Settings): Context {
  const { clock, statusLifetime, tokenCacheSize } = settings;
  const downloader = new Downloader(settings);
  return {
    settings,
    downloader,
    keys: new KeyDirectory(settings, downloader),
    statusLists: new Cache(clock, {
      lifetimeOf: ({ ttl, validUntil }, now) => Math.min(statusLifetime, ttl, validUntil - now),
      sizeOf: ({ bits }) => bits.length,
    }),
    legacyLists: new Cache(clock, { lifetimeOf: () => statusLifetime, sizeOf: ({ size }) => size * 100 }),
    tokens:
      tokenCacheSize === 0
        ? undefined
        : new LRUCache({
            max: tokenCacheSize,
            maxSize: tokenCacheSize * CHARACTERS_PER_TOKEN,
            sizeCalculation: (_, text) => text.length,
          }),
  };
}
