import { findRoundedNumbers, hasLoneSurrogate, repeatsName } from "@beltic/core/json";
import { isObject, type JsonObject } from "@beltic/core/runtime";
import { Rejection } from "../results/rejection.js";

const MAX_DEPTH = 64;

/** Parses JSON text, or returns `undefined`. The parser's message would quote the input. */
export function parseJson(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Parses text as a JSON object, and freezes it at every level. */
export function parseFrozenObject(text: string, what: string): JsonObject {
  const value = parseJson(text);
  if (value === undefined) throw new Rejection("malformed", `${what} is not valid JSON.`);
  if (!isObject(value)) throw new Rejection("malformed", `${what} is JSON, but not an object.`);
  freezeParsed(value, text, what);
  return value;
}

/** Freezes what was parsed from `text`, and refuses it if another parser would find other members or integers. */
export function freezeParsed(value: object, text: string, what: string, depth = 1): void {
  const tally = { members: 0, hasHugeNumber: false };
  freeze(value, depth, tally);
  if (repeatsName(text, tally.members)) throw ambiguous(what, "an object with the same name twice");
  if (tally.hasHugeNumber && findRoundedNumbers(text).some(isHuge))
    throw ambiguous(what, "a number that is too large to be read exactly");
}

/**
 * Refuses JSON text that says something which its canonical form does not. A proof signs only that form, so
 * anyone could have written the difference.
 */
export function checkCanonicalisable(text: string, what: string): void {
  if (findRoundedNumbers(text).length > 0) throw ambiguous(what, "a number that cannot be read exactly");
  if (hasLoneSurrogate(text)) throw ambiguous(what, "half of a Unicode surrogate pair");
}

function ambiguous(what: string, cause: string): Rejection {
  return new Rejection("malformed", `${what} holds ${cause}, which JSON parsers read in different ways.`);
}

function isHuge(number: number): boolean {
  return Math.abs(number) > Number.MAX_SAFE_INTEGER;
}

/**
 * Rejects a token that is nested too deeply.
 *
 * @param depth 1 for the outermost object.
 */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH)
    throw new Rejection("too-large", `The token is nested deeper than ${MAX_DEPTH} levels.`);
}

/** Freezes a value at every level, and notes in `tally` what it passes, which saves a second walk. */
export function freeze(value: object, depth: number, tally = { members: 0, hasHugeNumber: false }): void {
  checkDepth(depth);
  const parts: readonly unknown[] = Array.isArray(value) ? value : Object.values(value);
  if (parts !== value) tally.members += parts.length;
  for (const part of parts) {
    if (typeof part === "object" && part !== null) freeze(part, depth + 1, tally);
    else if (typeof part === "number" && isHuge(part)) tally.hasHugeNumber = true;
  }
  Object.freeze(value);
}
