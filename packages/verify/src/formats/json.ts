import { isObject, type JsonObject } from "../generated/runtime/values.js";
import { Rejection } from "../rejection.js";

const MAX_DEPTH = 64;

/** The value that JSON text holds, or `undefined`. The parser's message would quote the input. */
export function parseJson(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The JSON object that some text holds, frozen at every level. */
export function parseFrozenObject(text: string, what: string): JsonObject {
  const value = parseJson(text);
  if (!isObject(value)) throw new Rejection("malformed", `${what} is not a JSON object.`);
  freeze(value, 1);
  return value;
}

/** @param depth 1 for the outermost object. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH)
    throw new Rejection("too-large", `The token is nested deeper than ${MAX_DEPTH} levels.`);
}

export function freeze(value: object, depth: number): void {
  checkDepth(depth);
  for (const key in value) {
    const part: unknown = value[key as keyof object];
    if (typeof part === "object" && part !== null) freeze(part, depth + 1);
    // `1e999` reads as Infinity and canonicalises as `null`, so a proof over one would hold for the other.
    else if (typeof part === "number" && !Number.isFinite(part)) {
      throw new Rejection("malformed", "The token holds a number that is out of range.");
    }
  }
  Object.freeze(value);
}

/** A JSON value in the canonical form of RFC 8785: no spaces, and keys in the order of their UTF-16 units. */
export function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(",")}]`;
  if (!isObject(value)) return JSON.stringify(value) ?? "null";
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key])}`)
    .join(",")}}`;
}
