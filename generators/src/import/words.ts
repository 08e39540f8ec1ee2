import { below, type Report } from "./report.js";
import type { Schema, Words } from "./schema.js";

const placed = new WeakMap<Words, Set<keyof Words>>();

/** Takes the first such text that the schemas have. It then counts as carried over. */
export function take<Key extends keyof Words>(schemas: readonly Schema[], key: Key): Words[Key] | undefined {
  const words = schemas.find((schema) => schema.words?.[key] !== undefined)?.words;
  if (words) placed.set(words, new Set(placed.get(words)).add(key));
  return words?.[key];
}

export function noteUnplacedWords(schemas: readonly Schema[], report: Report): void {
  for (const { at, words = {} } of schemas) {
    for (const key of ["title", "description", "examples"] as const) {
      if (words[key] !== undefined && !placed.get(words)?.has(key))
        report.note(below(at, key), `The spec has no place for "${key}" here, so it is left out.`);
    }
  }
}
