import { Disclosure, unpackObj } from "@sd-jwt/core";
import { base64url } from "jose";
import { platform } from "#platform";
import { parseJson } from "../formats/json.js";
import { type Jws, readCompact } from "../formats/jws.js";
import { isObject, type JsonObject } from "../generated/runtime/values.js";
import { Rejection } from "../rejection.js";

const MOST_DISCLOSURES = 2000;
const MAX_DEPTH = 64;

/** Truncated and broken hashes are in the registry too, and are left out here. */
const HASHES: ReadonlyMap<unknown, string> = new Map([
  ["sha-256", "SHA-256"],
  ["sha-384", "SHA-384"],
  ["sha-512", "SHA-512"],
]);

/** An SD-JWT in its parts. Nothing in it is verified yet. */
export interface SdJwt {
  readonly jws: Jws;
  readonly disclosures: readonly string[];
  /** The text up to and including the last `~`, which is what key binding signs. */
  readonly presented: string;
  /** Empty when there is no key binding JWT. */
  readonly keyBinding: string;
}

export function readSdJwt(text: string, allowRS256: boolean): SdJwt {
  const [jwt = "", ...disclosures] = text.split("~");
  const keyBinding = disclosures.pop();
  if (keyBinding === undefined || disclosures.includes("")) {
    throw new Rejection(
      "malformed",
      "This is not an SD-JWT: a token, then disclosures, each followed by one ~.",
    );
  }
  if (disclosures.length > MOST_DISCLOSURES)
    throw new Rejection("too-large", `There are over ${MOST_DISCLOSURES} disclosures.`);
  return {
    jws: readCompact(jwt, allowRS256),
    disclosures,
    presented: text.slice(0, text.lastIndexOf("~") + 1),
    keyBinding,
  };
}

/** The digest of text as it was received, under the hash that a token's payload names. */
export async function digestOf(text: string, { _sd_alg = "sha-256" }: JsonObject): Promise<string> {
  const hash = HASHES.get(_sd_alg);
  if (!hash)
    throw new Rejection("unsupported-algorithm", "The token's _sd_alg is not sha-256, sha-384 or sha-512.");
  return base64url.encode(new Uint8Array(await crypto.subtle.digest(hash, new TextEncoder().encode(text))));
}

export interface Opened {
  /** The payload with each disclosure in its place, frozen. */
  readonly payload: JsonObject;
  /** The disclosure that holds the value at a path, unless that value is in the clear. */
  disclosureAt(path: readonly (string | number)[]): string | undefined;
}

/** Puts each disclosure in the place of its digest, as section 7.1 of RFC 9901 lays down. */
export async function openDisclosures({ jws, disclosures }: SdJwt): Promise<Opened> {
  const [, ...digests] = await Promise.all(["", ...disclosures].map((text) => digestOf(text, jws.payload)));
  if (new Set(digests).size < digests.length) throw refused("one is sent twice");
  const texts = new Map(digests.map((digest, index) => [digest, disclosures[index] ?? ""]));
  const byDigest: Record<string, Disclosure> = Object.create(null);
  for (const [digest, text] of texts) byDigest[digest] = readDisclosure(text);

  const { _sd_alg: _, ...signed } = jws.payload;
  let unpacked: ReturnType<typeof unpackObj>;
  try {
    unpacked = unpackObj(renamed(signed, disguised, 0), byDigest);
  } catch (error) {
    // The library's messages quote the names of claims.
    throw error instanceof Rejection
      ? error
      : refused("one has no digest, takes a name twice, or does not fit its place");
  }
  const payload = renamed(unpacked.unpackedObj, undisguised, 0);
  if (!isObject(payload) || "_sd_alg" in payload) throw refused("one sets _sd_alg");
  const step = (key: string | number): string =>
    disguised(String(key)).replaceAll("~", "~0").replaceAll(".", "~1");
  return {
    payload,
    disclosureAt: (path) => texts.get(unpacked.disclosureKeymap[path.map(step).join(".")] ?? ""),
  };
}

function readDisclosure(text: string): Disclosure {
  const parts = parseJson(platform.decodeBase64url(text));
  const [salt, ...rest] = Array.isArray(parts) ? parts : [];
  const value = renamed(rest.at(-1), disguised, 0);
  if (typeof salt === "string" && rest.length === 1) return new Disclosure([salt, value]);
  const [name] = rest;
  if (typeof salt !== "string" || rest.length !== 2 || typeof name !== "string")
    throw refused("one is not a salt, a name and a value");
  if (name === "_sd" || name === "..." || name === "_sd_alg") throw refused("one has a reserved name");
  return new Disclosure([salt, disguised(name), value]);
}

// The library looks names up with `in`, and so takes `constructor` or `__proto__` for a name that is in use.
// Such names pass through it under a prefix.
const PREFIX = "\u0000";

function disguised(name: string): string {
  return name in Object.prototype || name === "" || name.startsWith(PREFIX) ? PREFIX + name : name;
}

function undisguised(name: string): string {
  // An array's placeholders are gone by now, so this one stood where none may.
  if (name === "...") throw refused("a placeholder stands outside an array");
  return name.startsWith(PREFIX) ? name.slice(1) : name;
}

/** A frozen copy of a value with each key renamed. */
function renamed(value: unknown, rename: (name: string) => string, depth: number): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (depth >= MAX_DEPTH)
    throw new Rejection("too-large", `The token is nested deeper than ${MAX_DEPTH} levels.`);
  const inner = (part: unknown): unknown => renamed(part, rename, depth + 1);
  return Object.freeze(
    Array.isArray(value)
      ? value.map(inner)
      : Object.fromEntries(Object.entries(value).map(([key, part]) => [rename(key), inner(part)])),
  );
}

function refused(cause: string): Rejection {
  return new Rejection("bad-disclosure", `The disclosures do not fit the signed token: ${cause}.`);
}
