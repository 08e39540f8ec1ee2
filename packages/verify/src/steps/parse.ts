import type { SignedDefinition } from "@beltic/core/definitions";
import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";
import { isPresentation } from "@beltic/core/sd-jwt";
import { appendType, hasW3cForm, MAX_TOKEN_BYTES, readStatedType } from "@beltic/core/tokens";
import { chooseDefinition, findDefinitions, inferDefinition } from "../formats/credential-type.js";
import { checkCanonicalisable, parseFrozenObject } from "../formats/json.js";
import { type Envelope, type Jws, readCompact, readParts } from "../formats/jws.js";
import { explainText, explainValue } from "../formats/not-a-token.js";
import { splitPayload } from "../formats/payload.js";
import { readProof } from "../formats/proof.js";
import { Rejection } from "../results/rejection.js";
import { readSdJwt, type SdJwt } from "../sd-jwt/disclosures.js";
import type { Shown } from "../sd-jwt/shown.js";
import type { Settings } from "../verifier/settings.js";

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

/** What a caller accepts: a whole credential, a presentation, or either. */
export type Form = "credential" | "presentation" | "either";

/** Reads the input as text, without the `Bearer` of a header or the line break of a file. */
export function readTokenText(input: unknown): string {
  const text = typeof input === "string" ? input : stringifyInput(input);
  const couldBeLarge = text.length * 3 > MAX_TOKEN_BYTES;
  if (
    text.length > MAX_TOKEN_BYTES ||
    (couldBeLarge && new TextEncoder().encode(text).length > MAX_TOKEN_BYTES)
  ) {
    throw new Rejection("too-large", "The token is over the limit of 256 kB.");
  }
  return text.trim().replace(/^Bearer\s+/i, "");
}

/** Writes an object as JSON text, so that nobody can change it between two steps. */
function stringifyInput(input: unknown): string {
  let complaint: string | undefined;
  try {
    complaint = explainValue(input);
    const text: string | undefined = complaint ? undefined : JSON.stringify(input, refuseNonFinite);
    if (text !== undefined) return text;
  } catch (error) {
    if (error instanceof Rejection) throw error;
    // A cycle, a getter or a proxy can throw, and is no JSON object either.
  }
  throw new Rejection(
    "malformed",
    complaint ?? "A token is text or a JSON object, and this object is not JSON.",
  );
}

/**
 * Rejects a number that is not finite. JSON writes `Infinity` as `null`, so a proof over the one would hold for an
 * object with the other.
 */
function refuseNonFinite(_: string, value: unknown): unknown {
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  throw new Rejection("malformed", "The input holds a number that JSON cannot.");
}

/** Reads compact text. Only when that fails is it worth asking what else the text might be. */
function readOrExplain<Result>(
  read: (text: string, allowRS256: boolean) => Result,
  text: string,
  allowRS256: boolean,
): Result {
  try {
    return read(text, allowRS256);
  } catch (error) {
    throw (error instanceof Rejection && error.code === "malformed" && explainText(text)) || error;
  }
}

/** Reads a compact or flattened JWS, or a bare credential, and works out which credential it holds (step 1). */
export function parseToken(text: string, settings: Settings): Token | Promise<Token> {
  if (isPresentation(text)) {
    throw (
      explainText(text) ??
      new Rejection("unsupported-type", "This is a presentation, which goes to verifyPresentation.")
    );
  }
  if (!text.startsWith("{")) return fromJws(readOrExplain(readCompact, text, settings.allowRS256), settings);
  const json = parseFrozenObject(text, "The input");
  const isJws = "payload" in json && !("proof" in json);
  return isJws ? fromJws(readParts(json, settings.allowRS256), settings) : fromBare(json, text, settings);
}

/** Reads a presentation (step 1). Its disclosures are not looked at until the signature has held. */
export function parsePresentation(
  text: string,
  { definitions, allowRS256 }: Pick<Settings, "definitions" | "allowRS256">,
): Token & { readonly sdJwt: SdJwt } {
  const sdJwt = readOrExplain(readSdJwt, text, allowRS256);
  const { mediaType, payload, algorithm, keyId, signed } = sdJwt.jws;
  const candidates = findDefinitions(mediaType, "presentation", definitions);
  const body = payload.vc;
  if (body === undefined && candidates.every(hasW3cForm)) {
    const definition = chooseDefinition(payload, candidates);
    const parts = splitPayload(payload, definition, "presentation");
    return { algorithm, keyId, signed, definition, ...parts, wrapped: false, sdJwt };
  }
  if (!isObject(body))
    throw new Rejection("malformed", "The token must hold its credential as an object under vc.");
  return {
    algorithm,
    keyId,
    signed,
    definition: chooseDefinition(body, candidates),
    body,
    claims: payload,
    wrapped: true,
    sdJwt,
  };
}

function fromJws({ mediaType, payload, algorithm, keyId, signed }: Jws, settings: Settings): Token {
  const candidates = findDefinitions(mediaType, "token", settings.definitions);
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
      definition: chooseDefinition(inner, candidates),
      body: inner,
      claims: payload,
      wrapped: true,
    };
  }
  const definition = chooseDefinition(payload, candidates);
  return {
    algorithm,
    keyId,
    signed,
    definition,
    ...splitPayload(payload, definition, "token"),
    wrapped: false,
  };
}

async function fromBare(body: JsonObject, text: string, { definitions, clock }: Settings): Promise<Token> {
  const envelope = await readProof(body);
  checkCanonicalisable(text, "The credential");
  const claims = { aud: valueAt(body.proof, "domain") ?? undefined };
  const token = { ...envelope, body, claims, wrapped: false };
  const mediaType = readStatedType(body.proof);
  if (mediaType !== undefined)
    return { ...token, definition: chooseDefinition(body, findDefinitions(mediaType, "proof", definitions)) };

  // Either the type is signed without being stated, or the proof is a plain one that binds no type.
  const definition = inferDefinition(body, definitions, clock());
  const data = await appendType(envelope.signed.data, definition.mediaType);
  return { ...token, definition, alternative: { ...envelope.signed, data } };
}
