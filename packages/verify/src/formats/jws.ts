import { isObject, type JsonObject } from "@beltic/core/runtime";
import { platform } from "#platform";
import type { Algorithm } from "../keys/public-key.js";
import type { Signed } from "../platform/platform.js";
import { quote, Rejection } from "../results/rejection.js";
import { parseFrozenObject } from "./json.js";

/** Something signed, and the key that it says signed it. */
export interface Envelope {
  readonly algorithm: Algorithm;
  readonly keyId: string | undefined;
  readonly signed: Signed;
  /** What else the signature may be over, when the input does not say. */
  readonly alternative?: Signed;
}

export interface Jws extends Envelope {
  /** `typ` in full and in lower case, such as `application/jwt`. */
  readonly mediaType: string | undefined;
  readonly payload: JsonObject;
}

/** Reads a compact JWS. Nothing in the result is verified yet. */
export function readCompact(text: string, allowRS256: boolean): Jws {
  const [header, payload, signature, extra] = text.split(".", 4);
  if (extra !== undefined) throw malformed("it has more than three parts");
  if (payload === undefined)
    throw malformed("it has no dots, and a token is three parts with dots between them");
  if (signature === undefined)
    throw malformed("it has only two of its three parts, so it may have been cut short");
  return readParts({ protected: header, payload, signature }, allowRS256);
}

/** Reads a flattened JWS. Only `kid` is taken from its unsigned header, as that can only fail a signature. */
export function readParts(parts: JsonObject, allowRS256: boolean): Jws {
  const { protected: header, payload, signature, header: unsigned = {} } = parts;
  if ("signatures" in parts) throw malformed("it is in the general form, with several signatures");
  if (typeof header !== "string" || typeof payload !== "string" || typeof signature !== "string") {
    throw malformed("it needs a protected header, a payload and a signature");
  }
  const fields = readHeader(header);
  if (!isObject(unsigned)) throw malformed("its unprotected header is not an object");
  if (Object.keys(unsigned).some((name) => Object.hasOwn(fields, name))) {
    throw malformed("its two headers share a name");
  }
  const { alg, typ } = fields;
  const kid = fields.kid ?? unsigned.kid;
  if ((typ !== undefined && typeof typ !== "string") || (kid !== undefined && typeof kid !== "string")) {
    throw malformed("its typ and kid must be text");
  }
  if ("crit" in fields || "crit" in unsigned) {
    throw new Rejection(
      "unsupported-header",
      "The token's header demands an extension, and none is supported.",
    );
  }
  const algorithm = readAlgorithm(alg, allowRS256);
  const bytes = platform.decodeBase64url(signature);
  if (!bytes) throw malformed("its signature is not unpadded base64url");
  return {
    algorithm,
    keyId: kid,
    mediaType:
      typ === undefined ? undefined : `${typ.includes("/") ? "" : "application/"}${typ.toLowerCase()}`,
    payload: parseFrozenObject(decode(payload, "payload"), "The token's payload"),
    signed: { kind: "jws", header, payload, signature: bytes },
  };
}

/** All tokens of one type from one key have the same header. */
let latest: { readonly text: string; readonly fields: JsonObject } | undefined;

function readHeader(text: string): JsonObject {
  if (latest?.text !== text)
    latest = { text, fields: parseFrozenObject(decode(text, "header"), "The token's header") };
  return latest.fields;
}

function readAlgorithm(alg: unknown, allowRS256: boolean): Algorithm {
  if (alg === "ES256" || (alg === "RS256" && allowRS256)) return alg;
  if (alg === "EdDSA" || alg === "Ed25519") return "EdDSA";
  if (typeof alg !== "string")
    throw new Rejection("unsupported-algorithm", "The token's protected header names no algorithm in alg.");
  const advice = alg === "RS256" ? "Set allowRS256 to accept it." : "Use ES256 or EdDSA.";
  throw new Rejection("unsupported-algorithm", `The algorithm ${quote(alg)} is not accepted. ${advice}`);
}

function decode(segment: string, name: string): string {
  if (segment === "") throw malformed(`its ${name} is empty`);
  const text = platform.decodeText(segment);
  if (text !== undefined) return text;
  throw malformed(`its ${name} is not ${platform.decodeBase64url(segment) ? "UTF-8" : "unpadded base64url"}`);
}

function malformed(cause: string): Rejection {
  return new Rejection("malformed", `This is not a signed token: ${cause}.`);
}
