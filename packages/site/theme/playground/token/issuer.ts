import { readClaim } from "@beltic/core/definitions";
import { isDid } from "@beltic/core/keys";
import type { CredentialDefinition } from "@beltic/verify";
import { decodeToken, findBodyKey } from "./decode.js";

/** The DID that a token gives as its issuer, unverified. */
export function readClaimedIssuer(
  token: string,
  definitions: readonly CredentialDefinition[],
): string | undefined {
  const { payload = {} } = decodeToken(token) ?? {};
  const key = findBodyKey(payload);
  const inBody = definitions.map((definition) => readClaim(key ? payload[key] : payload, "iss", definition));
  return [payload.iss, ...inBody].find((name): name is string => typeof name === "string" && isDid(name));
}
