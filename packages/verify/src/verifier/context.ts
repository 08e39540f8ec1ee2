import { KeyDirectory } from "../keys/directory.js";
import { Cache } from "../network/cache.js";
import { Downloader } from "../network/download.js";
import type { RemoteFiles } from "../network/remote-files.js";
import { createDirectories, type Directory } from "../requests/directory.js";
import { createDiscovery, type Discovery } from "../requests/discovery.js";
import { MemoryNonces } from "../requests/nonces.js";
import type { StatusList } from "../status/list.js";
import { StatusMemory } from "../status/memory.js";
import type { NonceStore } from "./options.js";
import type { Settings } from "./settings.js";
import { TokenCache } from "./token-cache.js";

/** A verifier's settings and everything that it remembers. */
export interface Context {
  readonly settings: Settings;
  readonly downloader: Downloader;
  readonly keys: KeyDirectory;
  readonly statusLists: Cache<StatusList>;
  readonly legacyLists: Cache<ReadonlySet<string>>;
  readonly statusMemory: StatusMemory;
  readonly tokens?: TokenCache;
  /** The key directories that verified credentials name. */
  readonly directories: RemoteFiles<Directory>;
  readonly discovery?: Discovery;
  readonly nonces: NonceStore | false;
}

/** Makes a verifier's caches, all empty. */
export function createContext(settings: Settings): Context {
  const { clock, statusLifetime, tokenCacheSize } = settings;
  const downloader = new Downloader(settings);
  return {
    settings,
    downloader,
    keys: new KeyDirectory(settings, downloader),
    statusLists: new Cache(clock, {
      lifetime: ({ ttl, validUntil }, now) => Math.min(statusLifetime, ttl, validUntil - now),
      weigh: ({ bits }) => bits.length,
    }),
    legacyLists: new Cache(clock, { lifetime: () => statusLifetime, weigh: ({ size }) => size * 100 }),
    statusMemory: new StatusMemory(),
    tokens: tokenCacheSize === 0 ? undefined : new TokenCache(tokenCacheSize),
    directories: createDirectories(settings),
    discovery: settings.discovery && createDiscovery(settings, settings.discovery),
    nonces: settings.nonces ?? new MemoryNonces(settings.maxNonces, clock),
  };
}
