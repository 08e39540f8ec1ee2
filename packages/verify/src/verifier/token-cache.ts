import { LRUCache } from "lru-cache";
import type { PublicKey } from "../keys/public-key.js";
import type { Form } from "../steps/parse.js";
import type { KeptWork } from "./kept-work.js";

/** A token whose signature has held. */
interface KnownToken {
  readonly text: string;
  /** Whether it was read as a presentation. */
  readonly isPartial: boolean;
  /** The key that it held under. */
  readonly key: PublicKey;
  /** Kept from the second time on. Keeping the objects of a token that never returns only costs garbage collection. */
  work?: KeptWork;
}

/** Each entry may have this many characters on average, so that large tokens cannot fill the memory. */
const CHARACTERS_PER_TOKEN = 16_000;

const KEY_LENGTH = 24;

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

  /** Finds a token that is known, and is in a form that the caller accepts. */
  get(text: string, form: Form): KnownToken | undefined {
    const known = this.#entries.get(toCacheKey(text));
    if (known?.text !== text) return undefined;
    return form === "either" || known.isPartial === (form === "presentation") ? known : undefined;
  }

  /** Keeps a token, unless it is a presentation with a key binding, which is made for one request. */
  set(known: KnownToken): void {
    const { text, isPartial } = known;
    if (!isPartial || text.endsWith("~")) this.#entries.set(toCacheKey(text), known);
  }
}

/**
 * Shortens a compact token to the end of the issuer's signature, since hashing all of it takes longer than comparing
 * two. All presentations of one credential so share one entry, and no holder can crowd out others by varying its own.
 */
function toCacheKey(text: string): string {
  if (text.startsWith("{")) return text;
  const end = text.endsWith("~") ? text.indexOf("~") : text.length;
  return text.substring(end - KEY_LENGTH, end);
}
