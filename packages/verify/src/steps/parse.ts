import type { SignedDefinition } from "../definitions.js";
import { parseFrozenObject } from "../formats/json.js";
import { type Envelope, type Jws, MAX_TOKEN_BYTES, readCompact, readParts } from "../formats/jws.js";
import { readProof } from "../formats/proof.js";
import { isObject, type JsonObject, valueAt } from "../generated/runtime/values.js";
import { identifyCredential } from "../identify.js";
import { quote, Rejection } from "../rejection.js";
import { readSdJwt, type SdJwt } from "../sd-jwt/disclosures.js";
import { sdMediaType } from "../sd-jwt/layout.js";
import type { Shown } from "../sd-jwt/shown.js";
import type { Settings } from "../settings.js";

/** A credential as it arrived. Nothing in it is verified yet. */
export interface Token extends Envelope {
  readonly definition: SignedDefinition;
  readonly body: JsonObject;
  readonly claims: JsonObject;
  /** Whether the body is inside a JWT, whose claims must then mirror it. */
  readonly wrapped: boolean;
  /** Set for a presentation, whose `body` holds only what is in the clear until `shown` is set too. */
  readonly sdJwt?: SdJwt;
  readonly shown?: Shown;
}

/** The input as text, without the `Bearer` of a header or the line break of a file. */
export function textOf(input: unknown): string {
  const text = typeof input === "string" ? input : jsonOf(input);
  const couldBeLarge = text.length * 3 > MAX_TOKEN_BYTES;
  if (
    text.length > MAX_TOKEN_BYTES ||
    (couldBeLarge && new TextEncoder().encode(text).length > MAX_TOKEN_BYTES)
  ) {
    throw new Rejection("too-large", "The token is over the limit of 256 kB.");
  }
  return text.trim().replace(/^Bearer\s+/i, "");
}

/** Taking an object as text means that nobody can change it between two steps. */
function jsonOf(input: unknown): string {
  let complaint = "A token is text, or a JSON object.";
  try {
    if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer)
      complaint = "A token is text, and this is bytes. Decode them first.";
    else if (input instanceof Promise) complaint = "A token is text, and this is a promise. Await it first.";
    else if (isObject(input)) {
      const text: string | undefined = JSON.stringify(input);
      if (text !== undefined) return text;
    }
  } catch {
    // A cycle, a getter or a proxy can throw, and is no JSON object either.
  }
  throw new Rejection("malformed", complaint);
}

/** Step 1: reads a compact or flattened JWS, or a bare credential, and works out which credential it holds. */
export function parseToken(text: string, settings: Settings): Token | Promise<Token> {
  if (isPresentation(text))
    throw new Rejection("unsupported-type", "This is a presentation, which goes to verifyPresentation.");
  if (!text.startsWith("{")) return fromJws(readCompact(text, settings.allowRS256), settings);
  const json = parseFrozenObject(text, "The input");
  const isJws = "payload" in json && !("proof" in json);
  return isJws ? fromJws(readParts(json, settings.allowRS256), settings) : fromBare(json, settings);
}

export function isPresentation(text: string): boolean {
  return text.includes("~") && !text.startsWith("{");
}

/** Step 1 for a presentation. Its disclosures are not looked at until the signature has held. */
export function parsePresentation(
  text: string,
  { definitions, allowRS256 }: Pick<Settings, "definitions" | "allowRS256">,
): Token & { readonly sdJwt: SdJwt } {
  const sdJwt = readSdJwt(text, allowRS256);
  const { mediaType, payload, algorithm, keyId, signed } = sdJwt.jws;
  const candidates = definitionsFor(mediaType, definitions, sdMediaType);
  const body = payload.vc;
  if (!isObject(body))
    throw new Rejection("malformed", "The token must hold its credential as an object under vc.");
  return {
    algorithm,
    keyId,
    signed,
    definition: definitionOf(body, candidates),
    body,
    claims: payload,
    wrapped: true,
    sdJwt,
  };
}

function definitionsFor(
  mediaType: string | undefined,
  definitions: readonly SignedDefinition[],
  typeOf: (definition: SignedDefinition) => string,
): SignedDefinition[] {
  const candidates = definitions.filter((definition) => typeOf(definition).toLowerCase() === mediaType);
  if (candidates.length > 0) return candidates;
  throw new Rejection(
    "unsupported-type",
    `The token's typ, ${quote(mediaType ?? "")}, is not that of a known credential in this form. For one of your own, give its spec or its definition.`,
  );
}

const REGISTERED_CLAIMS = ["iss", "sub", "jti", "nbf", "exp", "iat", "aud", "cnf"];

function fromJws({ mediaType, payload, algorithm, keyId, signed }: Jws, settings: Settings): Token {
  const candidates = definitionsFor(mediaType, settings.definitions, (definition) => definition.mediaType);
  const { vc, beltic } = payload;
  const inner = vc ?? beltic;
  if (inner !== undefined) {
    if (!isObject(inner) || (vc !== undefined && beltic !== undefined)) {
      throw new Rejection(
        "malformed",
        "The token must hold one credential, as an object under vc or beltic.",
      );
    }
    return {
      algorithm,
      keyId,
      signed,
      definition: definitionOf(inner, candidates),
      body: inner,
      claims: payload,
      wrapped: true,
    };
  }
  const definition = definitionOf(payload, candidates);
  const isClaim = ([name]: [string, unknown]): boolean =>
    REGISTERED_CLAIMS.includes(name) && !definition.fields.some((field) => field.name === name);
  const entries = Object.entries(payload);
  const body = Object.freeze(Object.fromEntries(entries.filter((entry) => !isClaim(entry))));
  return {
    algorithm,
    keyId,
    signed,
    definition,
    body,
    claims: Object.fromEntries(entries.filter(isClaim)),
    wrapped: false,
  };
}

async function fromBare(body: JsonObject, settings: Settings): Promise<Token> {
  const envelope = await readProof(body);
  const claims = { aud: valueAt(body.proof, "domain") ?? undefined };
  return { ...envelope, definition: definitionOf(body, settings.definitions), body, claims, wrapped: false };
}

function definitionOf(body: JsonObject, candidates: readonly SignedDefinition[]): SignedDefinition {
  const [only, other] = candidates;
  if (only && !other) return only;
  const found = identifyCredential(body, candidates);
  const definition = candidates.find((candidate) => candidate === found.definition);
  if (!definition)
    throw new Rejection(
      "unsupported-type",
      found.definition ? "The credential's type is unknown." : found.reason,
    );
  return definition;
}
