import { encodeMultibase } from "@beltic/core/keys";
import * as sdJwtLayout from "@beltic/core/sd-jwt";
import { appendType, hasW3cForm, MAX_TOKEN_BYTES, proofInput, readStatedType } from "@beltic/core/tokens";
import type { Finding } from "@beltic/verify/validate";
import { signJws } from "./jws.js";
import { buildPayload } from "./payload.js";
import { type Fields, prepare, refusal, type SignOptions } from "./prepare.js";
import { conceal } from "./sd-jwt.js";

/** A token, with the credential that it holds. */
export interface SignedCredential {
  readonly token: string;
  /** The credential as the token holds it. With a proof in it, it verifies on its own too. */
  readonly credential: Readonly<Record<string, unknown>>;
  readonly warnings: readonly Finding[];
}

/**
 * Signs a credential as a compact JWS. Where the credential has the fields `verificationMethod` and `proof`,
 * this writes them; the input is not changed.
 *
 * @throws {@link InvalidCredentialError} when the credential has an error, or is too large for a token.
 * @throws {@link KeyError} when the key cannot be used.
 * @throws `OptionError` for an option that is unknown or wrong.
 *
 * @example
 * ```ts
 * const { token } = await signCredential(credential, { key: privateKeyPem, kid: "did:web:issuer.example#key-1" });
 * ```
 */
export async function signCredential(credential: unknown, options: SignOptions): Promise<SignedCredential> {
  const { definition, signer, body, proof, header, claims, now, warnings } = prepare(credential, options);
  if (proof) {
    const input = await proofInput(body, proof);
    const bound = readStatedType(proof) ? input : await appendType(input, definition.mediaType ?? "");
    body.proof = { ...proof, proofValue: encodeMultibase(await signer.sign(bound)) };
  }
  const isW3c = hasW3cForm(definition);
  const token = await signJws(
    {
      ...header,
      ...(isW3c ? { typ: "vc+jwt", cty: "vc" } : { typ: definition.mediaType, cty: "application/json" }),
    },
    buildPayload(body, isW3c ? addSigningTime(claims, now) : claims, definition),
    signer,
  );
  return { token: checkTokenSize(token), credential: body, warnings };
}

/**
 * Signs a credential as an SD-JWT, from which its holder makes presentations. It has no `proof`, which would let
 * anyone test guesses at withheld values. Give `holder`, or the presentations cannot be bound to a key.
 *
 * It throws as {@link signCredential} does.
 *
 * @example
 * ```ts
 * const { token } = await signSdJwt(credential, { key: privateKeyPem, holder: holderPublicKeyPem });
 * ```
 */
export async function signSdJwt(credential: unknown, options: SignOptions): Promise<SignedCredential> {
  const { definition, signer, body, header, claims, now, warnings } = prepare(credential, options);
  const { payload, disclosures } = conceal(body, addSigningTime(claims, now), definition);
  const types = hasW3cForm(definition)
    ? { typ: "vc+sd-jwt", cty: "vc" }
    : { typ: sdJwtLayout.sdMediaType(definition) };
  const jwt = await signJws({ ...header, ...types }, payload, signer);
  return { token: checkTokenSize(`${[jwt, ...disclosures].join("~")}~`), credential: body, warnings };
}

function addSigningTime(claims: Fields, now: Date): Fields {
  return { ...claims, iat: Math.floor(now.getTime() / 1000) };
}

function checkTokenSize(token: string): string {
  if (token.length <= MAX_TOKEN_BYTES) return token;
  throw refusal("too-large", "", "The token would be over 256 kB, so no verifier would accept it.");
}
