import type { Finding } from "../generated/index.js";
import { pointerStep } from "../generated/runtime/run.js";
import { instantOf } from "../generated/runtime/time.js";
import { valueAt } from "../generated/runtime/values.js";
import { finding } from "../rejection.js";
import type { Settings } from "../settings.js";
import type { Token } from "./parse.js";

const MIRRORED = ["iss", "sub", "jti", "nbf", "exp"] as const;

type Claim = (typeof MIRRORED)[number];

/** The field of the body that a claim mirrors. */
export function mirrored({ body, definition }: Token, claim: Claim): unknown {
  const field = definition.claims[claim];
  return field === undefined ? undefined : (valueAt(body, field) ?? undefined);
}

/** Step 4: the claims agree with the body, the time is inside its validity, and it is meant for this verifier. */
export function checkClaims(token: Token, { clockSkew, audiences }: Settings, now: number): Finding[] {
  const errors = MIRRORED.flatMap((claim) => disagreement(token, claim) ?? []);
  // Either source can end the validity, as a token may have only one. A malformed date is NaN, and is left
  // to the check above or to the schema.
  const times = (claim: Claim): number[] => [
    Number(token.claims[claim] ?? Number.NaN) * 1000,
    instantOf(mirrored(token, claim)),
  ];
  if (errors.length === 0 && times("nbf").some((start) => now + clockSkew < start)) {
    errors.push(finding("not-yet-valid", "The credential is not valid yet.", pointerOf(token, "nbf")));
  }
  if (errors.length === 0 && times("exp").some((end) => now - clockSkew >= end)) {
    errors.push(finding("expired", "The credential has expired.", pointerOf(token, "exp")));
  }
  const { aud } = token.claims;
  if (
    aud !== undefined &&
    !audiences.some((audience) => (Array.isArray(aud) ? aud.includes(audience) : aud === audience))
  ) {
    const cause = audiences.length > 0 ? "another audience" : "a stated audience, and this verifier has none";
    errors.push(finding("wrong-audience", `The token is for ${cause}.`));
  }
  return errors;
}

function disagreement(token: Token, claim: Claim): Finding | undefined {
  const [stated, field] = [token.claims[claim], mirrored(token, claim)];
  const isTime = claim === "nbf" || claim === "exp";
  if (stated === undefined) {
    if (!token.wrapped || field === undefined) return undefined;
    return finding("missing-claim", `The token has no ${claim} claim.`, pointerOf(token, claim));
  }
  if (typeof stated !== (isTime ? "number" : "string")) {
    return finding(
      "claim-mismatch",
      `The ${claim} claim must be ${isTime ? "a number of seconds" : "text"}.`,
    );
  }
  // A claim in whole seconds may stand for a date-time with a fraction.
  const differs = isTime
    ? Math.abs(Number(stated) * 1000 - instantOf(field)) >= 1000
    : field !== undefined && stated !== field;
  if (!differs) return undefined;
  const message = `The ${claim} claim does not agree with ${token.definition.claims[claim]}.`;
  return finding("claim-mismatch", message, pointerOf(token, claim));
}

function pointerOf({ definition }: Token, claim: Claim): string {
  return pointerStep(definition.claims[claim] ?? null);
}
