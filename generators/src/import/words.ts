import type { Data, Draft } from "./draft.js";
import { below, type Report } from "./report.js";
import type { Schema, Words } from "./schema.js";

const placed = new WeakMap<Words, Set<keyof Words>>();

/** Takes the first such text that the schemas have. It then counts as carried over. */
export function take<Key extends keyof Words>(schemas: readonly Schema[], key: Key): Words[Key] | undefined {
  const words = schemas.find((schema) => schema.words?.[key] !== undefined)?.words;
  if (words) placed.set(words, new Set(placed.get(words)).add(key));
  return words?.[key];
}

/** Takes the words that a field and a shared type both have a place for. */
export function takeWords(schemas: readonly Schema[], draft: Draft | undefined): Data {
  const examples = take(schemas, "examples");
  return {
    description: take(schemas, "description"),
    deprecated: take(schemas, "deprecated"),
    examples: examples?.length && examples !== draft?.keys?.suggestions ? examples : undefined,
  };
}

export function noteUnplacedWords(schemas: readonly Schema[], report: Report): void {
  for (const { at, words = {} } of schemas) {
    for (const key of ["title", "description", "examples", "deprecated"] as const) {
      if (words[key] !== undefined && !placed.get(words)?.has(key))
        report.note(below(at, key), `The spec has no place for "${key}" here, so it is left out.`);
    }
  }
}
