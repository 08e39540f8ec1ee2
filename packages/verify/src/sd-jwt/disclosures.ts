import { isObject, type JsonObject, pointerStep } from "@beltic/core/runtime";
import { Disclosure, unpackObj } from "@sd-jwt/core";
import * as base64url from "jose/base64url";
import { platform } from "#platform";
import { checkDepth, freezeParsed, parseJson } from "../formats/json.js";
import { type Jws, readCompact } from "../formats/jws.js";
import { Rejection } from "../results/rejection.js";

const MAX_DISCLOSURES = 2000;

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

/** Splits an SD-JWT into its JWS, its disclosures and its key binding. Nothing in the result is verified yet. */
export function readSdJwt(text: string, allowRS256: boolean): SdJwt {
  const [jwt = "", ...disclosures] = text.split("~");
  const keyBinding = disclosures.pop();
  if (keyBinding === undefined) {
    const message = "This is not an SD-JWT, as it has no ~. A whole credential goes to verify.";
    throw new Rejection("malformed", message);
  }
  if (disclosures.includes(""))
    throw new Rejection("malformed", "This is not an SD-JWT: it has ~~, with no disclosure between them.");
  if (disclosures.length > MAX_DISCLOSURES)
    throw new Rejection("too-large", `There are over ${MAX_DISCLOSURES} disclosures.`);
  return {
    jws: readCompact(jwt, allowRS256),
    disclosures,
    presented: text.slice(0, text.lastIndexOf("~") + 1),
    keyBinding,
  };
}

/** Returns the hash function that a token's payload names. It digests text as it was received. */
export function chooseHasher({ _sd_alg = "sha-256" }: JsonObject): (text: string) => Promise<string> {
  const hash = HASHES.get(_sd_alg);
  if (!hash)
    throw new Rejection("unsupported-algorithm", "The token's _sd_alg is not sha-256, sha-384 or sha-512.");
  return async (text) =>
    base64url.encode(new Uint8Array(await crypto.subtle.digest(hash, new TextEncoder().encode(text))));
}

export interface Opened {
  /** The payload with each disclosure in its place, frozen. */
  readonly payload: JsonObject;
  /** JSON Pointers to the lists that have a digest with no disclosure, and so may have more items. */
  readonly abridged: readonly string[];
  /** The disclosure that holds the value at a path, unless that value is in the clear. */
  disclosureAt(path: readonly (string | number)[]): string | undefined;
}

/** Puts each disclosure in the place of its digest, as section 7.1 of RFC 9901 lays down. */
export async function openDisclosures({ jws, disclosures }: SdJwt): Promise<Opened> {
  const hash = chooseHasher(jws.payload);
  const texts = new Map(
    await Promise.all(disclosures.map(async (text) => [await hash(text), text] as const)),
  );
  if (texts.size < disclosures.length) throw refused("one is sent twice");
  const byDigest: Record<string, Disclosure> = Object.create(null);
  for (const [digest, text] of texts) byDigest[digest] = readDisclosure(text, texts);

  const { _sd_alg: _, ...signed } = jws.payload;
  const prepared = encodeForLibrary(signed, texts, 1);
  let unpacked: ReturnType<typeof unpackObj>;
  try {
    unpacked = unpackObj(prepared, byDigest);
  } catch {
    // The library's messages quote the names of claims.
    throw refused("one has no digest, repeats a digest or a name, or does not fit its place");
  }
  const abridged: string[] = [];
  const step = (key: string | number): string =>
    disguise(String(key)).replaceAll("~", "~0").replaceAll(".", "~1");
  return {
    // What went in as an object comes out as one.
    payload: decodeFromLibrary(unpacked.unpackedObj, [], abridged) as JsonObject,
    abridged,
    disclosureAt: (path) => texts.get(unpacked.disclosureKeymap[path.map(step).join(".")] ?? ""),
  };
}

type Sent = ReadonlyMap<unknown, string>;

function readDisclosure(text: string, sent: Sent): Disclosure {
  const json = platform.decodeText(text);
  const parts = parseJson(json);
  if (json === undefined || !Array.isArray(parts)) throw refused("one is not a JSON list in base64url");
  freezeParsed(parts, json, "A disclosure", 0);
  const [salt, ...rest] = parts;
  const value = encodeForLibrary(rest.at(-1), sent, 1);
  if (typeof salt === "string" && rest.length === 1) return new Disclosure([salt, value]);
  const [name] = rest;
  if (typeof salt !== "string" || rest.length !== 2 || typeof name !== "string")
    throw refused("one is not a salt, a name and a value");
  if (name === "_sd" || name === "..." || name === "_sd_alg") throw refused("one has a reserved name");
  return new Disclosure([salt, disguise(name), value]);
}

// The library looks names up with `in`, and so takes `constructor` or `__proto__` for a name that is in use.
// Such names pass through it under a prefix.
const PREFIX = "\u0000";

/** The key of an item that ends each abridged list inside the library. No disguised name equals it. */
const ABRIDGED = `${PREFIX}abridged`;

function disguise(name: string): string {
  return name in Object.prototype || name === "" || name.startsWith(PREFIX) ? PREFIX + name : name;
}

function encodeForLibrary(value: unknown, sent: Sent, depth: number): unknown {
  if (typeof value !== "object" || value === null) return value;
  checkDepth(depth);
  const inner = (part: unknown): unknown => encodeForLibrary(part, sent, depth + 1);
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [disguise(key), inner(part)]));
  // The library numbers items before it drops the withheld ones. With those last, its numbers are the result's.
  const isWithheld = (item: unknown): boolean => isObject(item) && "..." in item && !sent.has(item["..."]);
  const withheld = value.filter(isWithheld);
  const items = [...value.filter((item) => !isWithheld(item)), ...withheld].map(inner);
  return withheld.length > 0 ? [...items, { [ABRIDGED]: true }] : items;
}

/** Undoes {@link encodeForLibrary} in a frozen copy, and adds the place of each abridged list to `abridged`. */
function decodeFromLibrary(value: unknown, path: readonly (string | number)[], abridged: string[]): unknown {
  if (typeof value !== "object" || value === null) return value;
  checkDepth(path.length + 1);
  if (Array.isArray(value)) {
    const items = value.filter((item) => !(isObject(item) && ABRIDGED in item));
    if (items.length < value.length) abridged.push(path.map(pointerStep).join(""));
    return Object.freeze(items.map((item, index) => decodeFromLibrary(item, [...path, index], abridged)));
  }
  // The placeholders of lists are gone by now, so this one stood where none may.
  if ("..." in value) throw refused("a placeholder stands outside an array");
  const entries = Object.entries(value).map(([key, part]) => {
    const name = key.startsWith(PREFIX) ? key.slice(1) : key;
    return [name, decodeFromLibrary(part, [...path, name], abridged)];
  });
  return Object.freeze(Object.fromEntries(entries));
}

function refused(cause: string): Rejection {
  return new Rejection("bad-disclosure", `The disclosures do not fit the signed token: ${cause}.`);
}
