import { canonicalJson } from "@beltic/core/json";
import * as base64url from "jose/base64url";
import type { Signer } from "./signer.js";

/** Signs a compact JWS. Its keys are sorted, so that the same content always gives the same bytes to sign. */
export async function signJws(header: object, payload: object, signer: Signer): Promise<string> {
  const input = [{ alg: signer.algorithm, ...header }, payload]
    .map((part) => base64url.encode(canonicalJson(part)))
    .join(".");
  return `${input}.${base64url.encode(await signer.sign(Buffer.from(input)))}`;
}
