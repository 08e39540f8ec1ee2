/** A source of chance that gives the same sequence for the same seed. It is not for secrets. */
export class Random {
  #state: number;

  /** @param seed A whole number below 2³². */
  constructor(seed: number) {
    this.#state = seed;
  }

  /** Gives a number from 0 up to, but not including, 1. It steps a counter and mixes its bits as MurmurHash3 does. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** Gives a whole number from `least` to `most`. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<Item>(items: ArrayLike<Item>): Item | undefined {
    return items[this.between(0, items.length - 1)];
  }

  uuid(): string {
    return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (place) =>
      (place === "x" ? this.between(0, 15) : this.between(8, 11)).toString(16),
    );
  }
}
