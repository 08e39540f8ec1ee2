import { isDid } from "@beltic/core/keys";
import { credentials } from "@beltic/verify";
import { jsonIn, readMember } from "../json.js";

/** The DID that a token gives as its issuer, unverified. Saying what is wrong with a token is left to the verifier. */
export function claimedIssuer(token: string): string | undefined {
  const json = jsonIn(token);
  const encoded = json === undefined ? token.split(".")[1] : readMember(json, "payload");
  const payload = typeof encoded === "string" ? decoded(encoded) : json;
  const body = readMember(payload, "vc") ?? readMember(payload, "beltic") ?? payload;
  const inBody = credentials.map(({ claims }) => claims?.iss && readMember(body, claims.iss));
  return [readMember(payload, "iss"), ...inBody].find(
    (name): name is string => typeof name === "string" && isDid(name),
  );
}

function decoded(base64url: string): unknown {
  try {
    // A DID is ASCII, so the rest of the payload need not be read as UTF-8.
    return jsonIn(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")));
  } catch {
    return undefined;
  }
}
