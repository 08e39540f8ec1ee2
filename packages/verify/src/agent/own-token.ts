import { asObject, valueAt } from "@beltic/core/runtime";
import { platform } from "#platform";
import { parseJson } from "../formats/json.js";
import { type PublicKey, toPublicKey } from "../keys/public-key.js";
import { computeThumbprint } from "../keys/thumbprint.js";
import { RequestSigningError } from "./request-signing-error.js";

/** What an agent's token says about the key that signs its requests. */
export interface NamedKey {
  readonly thumbprint: string;
  /** There when `cnf` holds the key itself. */
  readonly publicKey?: PublicKey;
  readonly directory?: string;
}

/** Trims a token for its header, which can hold only a compact JWS or a presentation. */
export function toHeaderValue(token: string, role: "agent" | "developer"): string {
  const text = token.trim().replace(/^Bearer\s+/i, "");
  if (/^[\w-]+\.[\w-]+\.[\w.~-]+$/.test(text)) return text;
  throw new RequestSigningError(
    "unusable-token",
    `The ${role}'s token is not a compact JWS or a presentation.`,
  );
}

/** Reads which key an agent's own token names. It verifies nothing. */
export async function readNamedKey(token: string): Promise<NamedKey> {
  const decode = (text = ""): unknown => parseJson(platform.decodeText(text));
  const [jws = "", ...disclosures] = token.split("~");
  const payload = asObject(decode(jws.split(".")[1]));
  const disclosed = disclosures.map(decode).filter(Array.isArray);
  const readField = (name: string): string | undefined => {
    const value =
      valueAt(payload.vc ?? payload.beltic ?? payload, name) ??
      disclosed.find(([, key]) => key === name)?.[2];
    return typeof value === "string" ? value : undefined;
  };
  const publicKey = toPublicKey(valueAt(payload.cnf, "jwk"));
  const thumbprint = publicKey
    ? await computeThumbprint(publicKey)
    : (valueAt(payload.cnf, "jkt") ?? readField("httpSigningKeyJwkThumbprint"));
  if (typeof thumbprint === "string")
    return { thumbprint, publicKey, directory: readField("keyDirectoryUrl") };
  throw new RequestSigningError(
    "unusable-token",
    "The agent's token names no key. Check that it is not the developer's. Otherwise have it issued with a holder, or with httpSigningKeyJwkThumbprint and keyDirectoryUrl, which a presentation must then show.",
  );
}
