import { LRUCache } from "lru-cache";
import type { PublicKey } from "../keys/public-key.js";
import type { Token } from "../steps/parse.js";
import type { KeptFindings } from "./kept-findings.js";

/** A token whose signature has held. */
interface KnownToken {
  readonly text: string;
  /** The key that it held under. */
  readonly key: PublicKey;
  /** Kept from the second time on. Keeping the objects of a token that never returns only costs garbage collection. */
  parsed?: Token;
  findings?: KeptFindings;
}

/** Each entry may have this many characters on average, so that large tokens cannot fill the memory. */
const CHARACTERS_PER_TOKEN = 16_000;

/** The latest tokens whose signatures held. */
export class TokenCache {
  readonly #entries: LRUCache<string, KnownToken>;

  constructor(size: number) {
    this.#entries = new LRUCache({
      max: size,
      maxSize: size * CHARACTERS_PER_TOKEN,
      sizeCalculation: ({ text }) => text.length,
    });
  }

  get(text: string): KnownToken | undefined {
    const known = this.#entries.get(toCacheKey(text));
    return known?.text === text ? known : undefined;
  }

  set(known: KnownToken): void {
    this.#entries.set(toCacheKey(known.text), known);
  }
}

/** Shortens a compact token to the end of its signature, since hashing all of it takes longer than comparing two. */
function toCacheKey(text: string): string {
  return text.startsWith("{") ? text : text.slice(-24);
}
