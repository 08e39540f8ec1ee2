import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";
import { isPresentation } from "@beltic/core/sd-jwt";
import { MAX_TOKEN_BYTES } from "@beltic/core/tokens";
import { base64urlnopad } from "@scure/base";
import { parseJson } from "../json.js";

/** What a token says. None of it is checked. */
export interface Decoded {
  /** Absent for a bare credential, which is its own payload. */
  readonly header?: unknown;
  readonly payload: JsonObject;
  /** Each is a salt, a name unless it is a list's item, and a value. */
  readonly disclosures?: readonly unknown[];
  readonly keyBinding?: unknown;
}

/** Takes off what surrounds a token that was copied from a request. */
export function trimToken(text: string): string {
  return text.trim().replace(/^(Authorization:\s*)?Bearer\s+/i, "");
}

/** Reads a token as far as it can be read. Saying what is wrong with one is left to the verifier. */
export function decodeToken(token: string): Decoded | undefined {
  if (token.length > MAX_TOKEN_BYTES) return undefined;
  const json = parseJson(token);
  if (isObject(json) && typeof json.payload !== "string") return { payload: json };

  const [jwt = "", ...rest] = token.split("~");
  const [header, encoded] = isObject(json) ? [json.protected, json.payload] : jwt.split(".");
  const payload = decodePart(encoded);
  if (!isObject(payload)) return undefined;
  if (!isPresentation(token)) return { header: decodePart(header), payload };
  const keyBinding = decodePart(rest.pop()?.split(".")[1]);
  return { header: decodePart(header), payload, disclosures: rest.map(decodePart), keyBinding };
}

/** Names the member of a payload that holds the credential, unless the payload is the credential. */
export function findBodyKey(payload: JsonObject): string | undefined {
  return ["vc", "beltic"].find((key) => isObject(valueAt(payload, key)));
}

function decodePart(part: unknown): unknown {
  try {
    return parseJson(new TextDecoder().decode(base64urlnopad.decode(String(part).replace(/=+$/, ""))));
  } catch {
    return undefined;
  }
}
