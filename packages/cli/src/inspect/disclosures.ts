import { createHash } from "node:crypto";
import { MAX_DEPTH } from "@beltic/core/documents";
import { isObject, type JsonObject, pointerStep } from "@beltic/core/runtime";

interface Disclosure {
  readonly encoded: string;
  /** A salt, a name and a value. An item of a list has no name. */
  readonly content: readonly unknown[];
}

export interface Placed {
  /** The payload with each disclosure in the place of its digest, and without the other digests. */
  readonly payload: JsonObject;
  /** JSON Pointers to the values that came from disclosures. */
  readonly disclosed: readonly string[];
  /** How many digests have no disclosure. Each is a withheld value or a decoy. */
  readonly withheld: number;
  /** The content of each disclosure that has no place. A verifier rejects a token with any. */
  readonly unplaced: readonly (readonly unknown[])[];
}

const HASHES: ReadonlyMap<unknown, string> = new Map([
  ["sha-256", "sha256"],
  ["sha-384", "sha384"],
  ["sha-512", "sha512"],
]);

/** Puts an SD-JWT's disclosures into its payload. Unlike a verifier, it goes on past one that does not fit. */
export function placeDisclosures(signed: JsonObject, disclosures: readonly Disclosure[]): Placed {
  const hash = HASHES.get(signed._sd_alg ?? "sha-256");
  const byDigest = new Map<unknown, Disclosure>(
    hash ? disclosures.map((each) => [createHash(hash).update(each.encoded).digest("base64url"), each]) : [],
  );
  const left = new Set(disclosures);
  const disclosed: string[] = [];
  let withheld = 0;

  /** Gives each disclosure out once, so that repeated digests cannot multiply it. */
  function take(digest: unknown, fits: (content: readonly unknown[]) => boolean): Disclosure | undefined {
    const disclosure = byDigest.get(digest);
    if (!disclosure) withheld++;
    return disclosure && fits(disclosure.content) && left.delete(disclosure) ? disclosure : undefined;
  }

  function reveal({ content }: Disclosure, path: string, depth: number): unknown {
    disclosed.push(path);
    return open(content.at(-1), path, depth);
  }

  function open(value: unknown, path: string, depth: number): unknown {
    if (depth > MAX_DEPTH) return value;
    if (Array.isArray(value)) return openList(value, path, depth + 1);
    return isObject(value) ? openObject(value, path, depth + 1) : value;
  }

  function openList(list: readonly unknown[], path: string, depth: number): unknown[] {
    const items: unknown[] = [];
    for (const item of list) {
      const place = path + pointerStep(items.length);
      if (isObject(item) && "..." in item) {
        const disclosure = take(item["..."], ({ length }) => length === 2);
        if (disclosure) items.push(reveal(disclosure, place, depth));
      } else items.push(open(item, place, depth));
    }
    return items;
  }

  function openObject({ _sd: digests, ...clear }: JsonObject, path: string, depth: number): JsonObject {
    const members = new Map(
      Object.entries(clear).map(([name, value]) => [name, open(value, path + pointerStep(name), depth)]),
    );
    for (const digest of Array.isArray(digests) ? digests : []) {
      const disclosure = take(
        digest,
        (content) => content.length === 3 && typeof content[1] === "string" && !members.has(content[1]),
      );
      const name = String(disclosure?.content[1]);
      if (disclosure) members.set(name, reveal(disclosure, path + pointerStep(name), depth));
    }
    return Object.fromEntries(members);
  }

  const payload = openObject(signed, "", 1);
  return {
    payload,
    disclosed: disclosed.sort(),
    withheld,
    unplaced: [...left].map(({ content }) => content),
  };
}
