import { findField } from "@beltic/core/definitions";
import { finding } from "../results/rejection.js";
import { readMirroredField } from "../steps/claims.js";
import type { Verification } from "./pipeline.js";
import type { Settings } from "./settings.js";

/** Tells the `onVerification` hook of a finished verification. A hook that fails cannot change the verdict. */
export async function audit(
  verification: Verification,
  hook: NonNullable<Settings["onVerification"]>,
): Promise<void> {
  const { at, errors, warnings, token, authentic } = verification;
  const claim = (name: "iss" | "sub" | "jti"): string | undefined => {
    if (!token || !authentic) return undefined;
    const field = findField(token.definition, token.definition.claims[name]);
    const value =
      field && field.sensitivity !== "public"
        ? undefined
        : (readMirroredField(token, name) ?? token.claims[name]);
    return typeof value === "string" ? value : undefined;
  };
  try {
    await hook({
      at: new Date(at),
      valid: errors.length === 0,
      type: token?.definition.id,
      issuer: claim("iss"),
      subject: claim("sub"),
      credentialId: claim("jti"),
      ...(token?.shown && { undecided: verification.undecided }),
      errors: [...errors],
      warnings: [...warnings],
    });
  } catch {
    verification.passes(
      [],
      [finding("audit-failed", "The onVerification hook threw, so this verification may not be on record.")],
    );
  }
}
