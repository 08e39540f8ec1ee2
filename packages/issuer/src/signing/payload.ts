import { pointerStep } from "@beltic/core/runtime";
import { hasW3cForm } from "@beltic/core/tokens";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { type Fields, refusal } from "./prepare.js";

/** Keys that a verifier would take for the wrapper of a credential, or for a claim that was not written. */
const RESERVED = ["vc", "vp", "beltic", "nbf"];

/**
 * Puts a credential and its claims together: under `vc`, or side by side in W3C's form.
 *
 * @param signed The credential as it is signed, if that has digests in place of some of `body`.
 */
export function buildPayload(
  body: Fields,
  claims: Fields,
  definition: CredentialDefinition,
  signed: Fields = body,
): Fields {
  if (!hasW3cForm(definition)) return { ...claims, vc: signed };
  const clash = [...RESERVED, ...Object.keys(claims)].find(
    (name) => Object.hasOwn(body, name) && (body[name] !== claims[name] || signed[name] !== claims[name]),
  );
  if (clash !== undefined) {
    const message = `A W3C credential is its token's payload, where ${clash} is the name of a claim.`;
    throw refusal("reserved-name", pointerStep(clash), message);
  }
  // VC-JOSE-COSE advises against nbf, since a signature holds from when it is made.
  return { ...signed, ...claims, nbf: undefined };
}
