import { platform } from "#platform";
import { type Jws, readCompact } from "../formats/jws.js";
import { valueAt } from "../generated/runtime/values.js";
import { publicKeyOf } from "../keys/public-key.js";
import { Rejection } from "../rejection.js";
import type { Settings } from "../settings.js";
import { instantOfClaim } from "../steps/claims.js";
import type { Token } from "../steps/parse.js";
import { hashOf } from "./disclosures.js";

/** How long after it was made a key binding is accepted. */
const MAX_AGE = 300_000;

/** What the caller asks of key binding. The caller decides whether it is needed, never the presentation. */
export interface Binding {
  readonly nonce?: string;
  readonly required: boolean;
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
  const key = publicKeyOf(valueAt(claims.cnf, "jwk"));
  if (mediaType !== "application/kb+jwt") throw refused("its typ is not kb+jwt");
  if (!key) throw refused("the credential has no usable holder key in cnf");
  if (key.algorithm !== algorithm || !(await platform.verify(signed, key)))
    throw refused("the holder's key did not sign it");

  const { clockSkew, audiences } = settings;
  const age = now - instantOfClaim(payload.iat);
  if (!(age >= -clockSkew && age <= MAX_AGE + clockSkew))
    throw refused("its iat is not within the last 5 minutes");
  if (payload.exp !== undefined && !(now - clockSkew < instantOfClaim(payload.exp)))
    throw refused("it has expired");
  if (payload.nbf !== undefined && !(now + clockSkew >= instantOfClaim(payload.nbf)))
    throw refused("it is not valid yet");
  if (typeof payload.nonce !== "string" || (nonce !== undefined && payload.nonce !== nonce))
    throw refused("it is for another nonce");
  if (audiences.length === 0) throw refused("it is for a stated audience, and this verifier has none");
  if (!audiences.some((audience) => audience === payload.aud)) throw refused("it is for another audience");
  if (payload.sd_hash !== (await hashOf(sdJwt.jws.payload)(sdJwt.presented)))
    throw refused("it is for other disclosures");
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
