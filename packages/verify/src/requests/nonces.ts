import type { NonceStore } from "../verifier/options.js";
import { Refusal } from "./refusal.js";

/** Remembers nonces in memory until they expire. When it is full it throws, since to forget one would let a copy in. */
export class MemoryNonces implements NonceStore {
  readonly #ids = new Set<string>();
  /** The ids by the second from which they may be forgotten. */
  readonly #byExpiry = new Map<number, string[]>();
  /** No id may be forgotten before this second. */
  #earliest = Number.POSITIVE_INFINITY;
  #forgottenUntil = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly capacity: number,
    private readonly clock: () => number,
  ) {}

  claim(id: string, expiresAt: Date): boolean {
    this.#sweep(Math.floor(this.clock() / 1000));
    if (this.#ids.has(id)) return false;
    const second = Math.ceil(expiresAt.getTime() / 1000);
    // A clock that is set back makes signatures fresh again whose nonces are gone.
    if (second <= this.#forgottenUntil)
      throw new Refusal(
        "replay-unknown",
        "The verifier's clock was set back, to a time whose nonces it has forgotten. Requests are served again once the clock catches up.",
      );
    if (this.#ids.size >= this.capacity)
      throw new Refusal("replay-unknown", `The store of nonces is full, as maxNonces is ${this.capacity}.`);
    this.#ids.add(id);
    const ids = this.#byExpiry.get(second);
    if (ids) ids.push(id);
    else this.#byExpiry.set(second, [id]);
    this.#earliest = Math.min(this.#earliest, second);
    return true;
  }

  #sweep(now: number): void {
    if (now < this.#earliest) return;
    // Mostly one second has passed since the last sweep, and there is no need to look through the rest.
    for (const second of now === this.#earliest ? [now] : this.#byExpiry.keys()) {
      const ids = second <= now && this.#byExpiry.get(second);
      if (!ids) continue;
      for (const id of ids) this.#ids.delete(id);
      this.#byExpiry.delete(second);
      this.#forgottenUntil = Math.max(this.#forgottenUntil, second);
    }
    this.#earliest = now + 1;
  }
}
