import { type JsonObject, valueAt } from "@beltic/core/runtime";
import * as base64url from "jose/base64url";
import { toPublicKey } from "../keys/public-key.js";
import { chooseHasher } from "../sd-jwt/disclosures.js";
import { type HolderKey, signAsHolder } from "./holder-key.js";
import { PresentationError } from "./presentation-error.js";

interface KeyBinding {
  readonly key: HolderKey;
  readonly audience: string;
  readonly nonce: string;
}

/** Signs the JWT by which a holder ties a presentation to one verifier and one request. */
export async function bindKey(
  presented: string,
  payload: JsonObject,
  { key, audience, nonce }: KeyBinding,
  now: Date,
): Promise<string> {
  const publicKey = toPublicKey(valueAt(payload.cnf, "jwk"));
  if (!publicKey)
    throw new PresentationError(
      "The token names no holder key, so it cannot be bound to one. Have it issued with a holder.",
      { code: "unusable-token" },
    );
  const claims = {
    iat: Math.floor(now.getTime() / 1000),
    aud: audience,
    nonce,
    sd_hash: await chooseHasher(payload)(presented),
  };
  const input = [{ alg: publicKey.algorithm, typ: "kb+jwt" }, claims]
    .map((part) => base64url.encode(JSON.stringify(part)))
    .join(".");
  const signature = await signAsHolder(new TextEncoder().encode(input), key, publicKey);
  return `${input}.${base64url.encode(signature)}`;
}
