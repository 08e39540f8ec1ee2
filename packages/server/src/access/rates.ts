import { Problem } from "../problem.js";
import { MINUTE, SECOND } from "../time.js";
import type { Caller, Role } from "./roles.js";

/** How many times the basic rate each role has. */
const SHARES: Readonly<Record<Role, number>> = { applicant: 1, reviewer: 10, admin: 100 };

interface Bucket {
  readonly left: number;
  readonly at: number;
}

/** Counts this host's requests. A caller may spend a minute's worth at once, and earns them back evenly. */
export class RateLimiter {
  #buckets = new Map<string, Bucket>();
  #older = new Map<string, Bucket>();
  #turnedAt = 0;

  constructor(
    private readonly perMinute: number,
    private readonly clock: () => number = () => performance.now(),
  ) {}

  /** Counts a request against a key, or against the address of a client that has none. It throws past the limit. */
  count(client: Caller | string): void {
    const [name, size] =
      typeof client === "string"
        ? [client, this.perMinute]
        : [client.id, this.perMinute * SHARES[client.role]];
    const now = this.clock();
    // A bucket that has rested for a minute is full, and so needs no record.
    if (now - this.#turnedAt >= MINUTE)
      [this.#older, this.#buckets, this.#turnedAt] = [this.#buckets, new Map(), now];
    const last = this.#buckets.get(name) ?? this.#older.get(name);
    const left = last ? Math.min(size, last.left + ((now - last.at) * size) / MINUTE) : size;
    this.#buckets.set(name, { left: left < 1 ? left : left - 1, at: now });
    if (left >= 1) return;
    const seconds = Math.ceil(((1 - left) * MINUTE) / size / SECOND);
    throw new Problem("rate-limited", `The limit is ${size} requests a minute. Try again in ${seconds} s.`, {
      headers: { "retry-after": String(seconds) },
    });
  }
}
