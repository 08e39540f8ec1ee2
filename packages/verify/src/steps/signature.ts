import { platform } from "#platform";
import type { Envelope } from "../formats/jws.js";
import type { PublicKey } from "../keys/public-key.js";
import { Rejection } from "../results/rejection.js";

/** Checks the signature, and returns the key under which it holds (step 3). */
export async function checkSignature(
  { signed, alternative }: Envelope,
  keys: readonly PublicKey[],
): Promise<PublicKey> {
  for (const key of keys) {
    if ((await platform.verify(signed, key)) || (alternative && (await platform.verify(alternative, key))))
      return key;
  }
  throw new Rejection(
    "bad-signature",
    `The signature does not hold: the content was changed, ${alternative ? "it was signed as another type, " : ""}or another key signed it.`,
  );
}
