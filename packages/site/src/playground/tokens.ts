import { isSigned, readClaim } from "@beltic/core/definitions";
import { valueAt } from "@beltic/core/runtime";
import { drawSample, type Plan } from "@beltic/generators/internal/compiler";
import { BelticError, generateKey, signCredential, signSdJwt } from "@beltic/issuer";
import { type CredentialDefinition, present } from "@beltic/verify";
import type { TokenExample } from "./bundled.js";

/** Signs a sample of the first credential that can be signed, with a key that is then forgotten. */
export async function signExamples(
  plan: Plan,
  definitions: readonly CredentialDefinition[],
  now: Date,
): Promise<TokenExample[]> {
  for (const definition of definitions.filter(isSigned)) {
    try {
      return await sign(drawSample(plan, definition.id, now), definition, now);
    } catch (error) {
      // A spec's rules may refuse the sample's issuer or its key. The tab works without examples.
      if (!(error instanceof BelticError)) throw error;
    }
  }
  return [];
}

async function sign(sample: unknown, definition: CredentialDefinition, now: Date): Promise<TokenExample[]> {
  const [issuer, holder] = [generateKey("ES256"), generateKey("ES256")];
  const common = { credentials: [definition], now };
  const signing = { ...common, key: issuer.privateKey, kid: `${readClaim(sample, "iss", definition)}#key-1` };
  const list = valueAt(sample, "revocationListUrl");
  const documents = typeof list === "string" ? { [list]: '{ "revokedCredentials": [] }' } : {};
  const good = {
    documents,
    label: "Good",
    token: (await signCredential(sample, signing)).token,
    key: issuer.publicKey,
  };
  const [profile] = definition.profiles;
  if (profile === undefined) return [good];

  const { token } = await signSdJwt(sample, { ...signing, holder: holder.publicKey });
  const binding = { audience: "did:web:shop.example", nonce: "example-nonce" };
  const presented = await present(token, { ...common, ...binding, profile, key: holder.privateKey });
  return [good, { ...good, ...binding, label: "Presentation", token: presented }];
}

const YEAR_IN_SECONDS = 365 * 86_400;

/** Adds, after the first example, a copy of it that has a later expiry under the old signature. */
export function addTampered([first, ...others]: readonly TokenExample[]): TokenExample[] {
  if (!first) return [];
  const [header, payload = "", ...rest] = first.token.split(".");
  const claims = JSON.parse(Buffer.from(payload, "base64url").toString());
  const changed = JSON.stringify({ ...claims, exp: (claims.exp ?? 0) + YEAR_IN_SECONDS });
  const token = [header, Buffer.from(changed).toString("base64url"), ...rest].join(".");
  return [first, { ...first, label: "Tampered", token }, ...others];
}
