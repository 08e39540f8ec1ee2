import { LRUCache } from "lru-cache";

const MAX_ENTRIES = 1000;
const MAX_BYTES = 64_000_000;

/** Whether `now` is in the period that began at `start`. A clock that went backwards is not. */
export function isWithin(start: number, length: number, now: number): boolean {
  return now >= start && now < start + length;
}

interface Measures<Value> {
  /** How long a value that was loaded at `now` stays fresh, in milliseconds. */
  lifetime(value: Value, now: number): number;
  /** About how many bytes it holds. */
  weigh(value: Value): number;
}

/**
 * A bounded cache with one load at a time for each key. A failed load changes nothing. It can read the clock
 * itself: by the time that a slow verification started with, a newer entry would be from the future.
 */
export class Cache<Value> {
  readonly #entries = new LRUCache<string, { value: Value; loadedAt: number; lifetime: number }>({
    max: MAX_ENTRIES,
    maxSize: MAX_BYTES,
  });
  readonly #loading = new Map<string, Promise<Value>>();

  constructor(
    private readonly clock: () => number,
    private readonly measures: Measures<Value>,
  ) {}

  /** Returns the value, if it is fresh or has been stale for less than `grace`. */
  get(key: string, grace = 0, now: number = this.clock()): Value | undefined {
    const entry = this.#entries.get(key);
    return entry && isWithin(entry.loadedAt, entry.lifetime + grace, now) ? entry.value : undefined;
  }

  /** Returns the value that was loaded last, however long ago. */
  last(key: string): Value | undefined {
    return this.#entries.get(key)?.value;
  }

  isLoading(key: string): boolean {
    return this.#loading.has(key);
  }

  load(key: string, loader: () => Promise<Value>): Promise<Value> {
    const now = this.clock();
    const store = (value: Value): Value => {
      const entry = { value, loadedAt: now, lifetime: this.measures.lifetime(value, now) };
      this.#entries.set(key, entry, { size: key.length + this.measures.weigh(value) });
      return value;
    };
    return shared(this.#loading, key, () => loader().then(store));
  }
}

/** Joins the work that is under way for a key, or starts it. */
export function shared<Value>(
  underWay: Map<string, Promise<Value>>,
  key: string,
  start: () => Promise<Value>,
): Promise<Value> {
  const work = underWay.get(key) ?? start().finally(() => underWay.delete(key));
  underWay.set(key, work);
  return work;
}
