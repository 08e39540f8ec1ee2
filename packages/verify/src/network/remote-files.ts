import { LRUCache } from "lru-cache";
import { Cache, isWithin } from "./cache.js";

/** How long a URL is left alone after a fetch that failed, or that did not bring what was wanted. */
const PAUSE = 30_000;

/** Keeps files of one kind that agents publish, and rations how often a request can have one fetched again. */
export class RemoteFiles<File> {
  readonly #files: Cache<File>;
  readonly #attempts = new LRUCache<string, { readonly at: number; readonly error?: unknown }>({ max: 1000 });

  constructor(
    private readonly clock: () => number,
    lifetime: number,
    weigh: (file: File) => number,
    private readonly download: (url: string) => Promise<File>,
    /** Throws when no fetch may start. That is not held against the URL. */
    private readonly admit?: (url: string) => void,
  ) {
    this.#files = new Cache(clock, { lifetime: () => lifetime, weigh });
  }

  /** Gives the file at a URL. A copy that does not serve is fetched again, at most once in 30 seconds. */
  get(url: string, serves: (file: File) => boolean = () => true): File | Promise<File> {
    const file = this.#files.get(url);
    if (file !== undefined && serves(file)) return file;
    if (!this.#files.isLoading(url)) {
      const attempt = this.#attempts.get(url);
      if (attempt && isWithin(attempt.at, PAUSE, this.clock())) {
        if (attempt.error) throw attempt.error;
        if (file !== undefined) return file;
      }
      this.admit?.(url);
      this.#attempts.set(url, { at: this.clock() });
    }
    return this.#files.load(url, () =>
      this.download(url).catch((error: unknown) => {
        this.#attempts.set(url, { at: this.clock(), error });
        throw error;
      }),
    );
  }
}
