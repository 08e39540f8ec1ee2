import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";
import { platform } from "#platform";
import { parseJson } from "../formats/json.js";
import { type Jws, readCompact } from "../formats/jws.js";
import { type PublicKey, toPublicKey } from "../keys/public-key.js";
import { computeThumbprint } from "../keys/thumbprint.js";
import { quote, Rejection } from "../results/rejection.js";
import { readNumericDate } from "../steps/claims.js";
import type { Token } from "../steps/parse.js";
import type { Settings } from "../verifier/settings.js";
import { chooseHasher } from "./disclosures.js";

/** How long after it was made a key binding is accepted. */
const MAX_AGE = 300_000;

/** What the caller asks of key binding. The caller decides whether it is needed, never the presentation. */
export interface Binding {
  readonly nonce?: string;
  readonly required: boolean;
}

/** Refuses a `cnf` that no caller could check. Left out of the result, it would pass for a token with no holder. */
export function checkConfirmation({ claims: { cnf } }: Token): void {
  if (cnf != null && !isObject(cnf))
    throw new Rejection("claim-mismatch", "The cnf claim must be an object, such as { jwk } or { jkt }.");
}

/** Returns the `cnf` of a token as part of a result, if it has one. */
export function pickConfirmation({ claims: { cnf } }: Token): { readonly cnf?: JsonObject } {
  return isObject(cnf) ? { cnf } : {};
}

/** Checks that the holder of the key in `cnf` made this very presentation, just now, for this verifier. */
export async function checkKeyBinding(
  { sdJwt, claims }: Token,
  { nonce, required }: Binding,
  settings: Settings,
  now: number,
): Promise<void> {
  if (!sdJwt?.keyBinding) {
    if (required)
      throw new Rejection(
        "key-binding-required",
        "A nonce was given, so this must be a presentation that its holder signed.",
      );
    return;
  }
  const { mediaType, algorithm, signed, payload } = read(sdJwt.keyBinding, settings);
  if (mediaType !== "application/kb+jwt") throw refused("its typ is not kb+jwt");
  const key = await findHolderKey(claims.cnf, sdJwt.keyBinding);
  if (key.algorithm !== algorithm || !(await platform.verify(signed, key)))
    throw refused("the holder's key did not sign it");

  const { clockSkew, audiences } = settings;
  const age = now - readNumericDate(payload.iat);
  if (!(age >= -clockSkew && age <= MAX_AGE + clockSkew))
    throw refused("its iat is not within the last 5 minutes");
  if (payload.exp !== undefined && !(now - clockSkew < readNumericDate(payload.exp)))
    throw refused("it has expired");
  if (payload.nbf !== undefined && !(now + clockSkew >= readNumericDate(payload.nbf)))
    throw refused("it is not valid yet");
  if (typeof payload.nonce !== "string" || (nonce !== undefined && payload.nonce !== nonce))
    throw refused("it is for another nonce");
  if (audiences.length === 0) throw refused("it is for a stated audience, and this verifier has none");
  if (!audiences.some((audience) => audience === payload.aud)) throw refused("it is for another audience");
  if (payload.sd_hash !== (await chooseHasher(sdJwt.jws.payload)(sdJwt.presented)))
    throw refused("it is for other disclosures");
}

/**
 * Finds the key that `cnf` holds as `jwk`, or names as `jkt`. A thumbprint is no key, so the binding must bring
 * that.
 */
async function findHolderKey(cnf: unknown, keyBinding: string): Promise<PublicKey> {
  const [jwk, jkt] = [valueAt(cnf, "jwk"), valueAt(cnf, "jkt")];
  if (jwk === undefined && jkt === undefined) {
    const [form] = isObject(cnf) ? Object.keys(cnf) : [];
    throw refused(
      form === undefined
        ? "the credential names no holder key in cnf"
        : `cnf gives the holder's key as ${quote(form)}, and only jwk and jkt are supported`,
    );
  }
  const [header = ""] = keyBinding.split(".", 1);
  const key = toPublicKey(jwk === undefined ? valueAt(parseJson(platform.decodeText(header)), "jwk") : jwk);
  if (!key) {
    throw refused(
      jwk === undefined
        ? "cnf gives only a thumbprint, so the key binding's header must hold the public key as jwk"
        : "the jwk in cnf is not a public key for ES256, EdDSA or RS256 signatures",
    );
  }
  if (jkt !== undefined && jkt !== (await computeThumbprint(key)))
    throw refused("the holder's key does not have the thumbprint that cnf gives as jkt");
  return key;
}

function read(text: string, { allowRS256 }: Settings): Jws {
  try {
    return readCompact(text, allowRS256);
  } catch (error) {
    throw error instanceof Rejection
      ? refused(`what follows the last ~ is not a JWT that can be checked (${error.code})`)
      : error;
  }
}

function refused(cause: string): Rejection {
  return new Rejection("bad-key-binding", `The key binding does not hold: ${cause}.`);
}
