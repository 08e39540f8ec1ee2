import { type Claim, pointToField, readClaim, type SignedDefinition } from "@beltic/core/definitions";
import { parseInstant } from "@beltic/core/runtime";
import { findOtherSigners, findStatedTimes, hasW3cForm, type StatedTime } from "@beltic/core/tokens";
import type { Finding } from "../generated/index.js";
import { finding } from "../results/rejection.js";
import type { Settings } from "../verifier/settings.js";
import type { Token } from "./parse.js";

/** Reads the field of the body that a claim mirrors. */
export function readMirroredField({ body, definition }: Token, claim: Claim): unknown {
  return readClaim(body, claim, definition);
}

/** Checks that the claims agree with the body, hold at this time, and are meant for this verifier (step 4). */
export function checkClaims(token: Token, { clockSkew, audiences }: Settings, now: number): Finding[] {
  const { claims } = token;
  const fields = {
    iss: readMirroredField(token, "iss"),
    sub: readMirroredField(token, "sub"),
    jti: readMirroredField(token, "jti"),
    nbf: readMirroredField(token, "nbf"),
    exp: readMirroredField(token, "exp"),
  };
  // A malformed date is NaN, and is left to the schema.
  const start = parseInstant(fields.nbf);
  const end = parseInstant(fields.exp);
  const errors = [
    compareClaim(token, "iss", claims.iss, fields.iss),
    compareClaim(token, "sub", claims.sub, fields.sub),
    compareClaim(token, "jti", claims.jti, fields.jti),
    compareClaim(token, "nbf", claims.nbf, fields.nbf, start),
    compareClaim(token, "exp", claims.exp, fields.exp, end),
  ].filter((error) => error !== undefined);

  if (errors.length === 0) errors.push(...checkSigners(token, claims.iss ?? fields.iss));
  if (errors.length === 0) errors.push(...checkTimes(listTimes(token, start, end), now, clockSkew));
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

/** Lists the times at which what {@link checkClaims} finds can change. */
export function listClaimTurns(token: Token, { clockSkew }: Settings): number[] {
  return listTimes(
    token,
    parseInstant(readMirroredField(token, "nbf")),
    parseInstant(readMirroredField(token, "exp")),
  )
    .map(({ edge, instant }) => (edge === "start" ? instant - clockSkew : instant + clockSkew))
    .filter(Number.isFinite);
}

/** Checks that whatever else names the signer, in the credential or beside it, names the issuer. */
function checkSigners({ body, claims, definition, wrapped }: Token, issuer: unknown): Finding[] {
  const errors = findOtherSigners(body, issuer, definition.fields);
  if (wrapped) for (const error of findOtherSigners(claims, issuer, [])) errors.push({ ...error, path: "" });
  return errors;
}

/** Lists every time that starts or ends the validity. Each counts, as a token may have any one of them alone. */
function listTimes(token: Token, start: number, end: number): StatedTime[] {
  const { body, claims, definition, wrapped } = token;
  const { from, until } = pointToValidity(definition);
  const times: StatedTime[] = [];
  const addIfStated = (edge: StatedTime["edge"], path: string, instant: number): void => {
    if (!Number.isNaN(instant)) times.push({ edge, path, instant });
  };
  addIfStated("start", from, start);
  addIfStated("start", from, readNumericDate(claims.nbf));
  addIfStated("end", until, end);
  addIfStated("end", until, readNumericDate(claims.exp));
  addIfStated("start", "", readNumericDate(claims.iat));
  for (const time of findStatedTimes(body, definition.fields)) times.push(time);
  if (wrapped) for (const time of findStatedTimes(claims, [])) times.push({ ...time, path: "" });
  return times;
}

const validityPointers = new WeakMap<SignedDefinition, { readonly from: string; readonly until: string }>();

/** Points to the fields that `nbf` and `exp` mirror. */
function pointToValidity(definition: SignedDefinition): { readonly from: string; readonly until: string } {
  let pointers = validityPointers.get(definition);
  if (!pointers) {
    const { nbf, exp } = definition.claims;
    pointers = { from: pointToField(definition, nbf), until: pointToField(definition, exp) };
    validityPointers.set(definition, pointers);
  }
  return pointers;
}

function checkTimes(times: readonly StatedTime[], now: number, clockSkew: number): Finding[] {
  const name = ({ path }: StatedTime): string =>
    path.startsWith("/proof/") ? "The proof" : "The credential";
  const unreadable = times.find(({ instant }) => Number.isNaN(instant));
  if (unreadable) {
    const message = `${name(unreadable)} states the ${unreadable.edge} of its validity, but not as a date or a date-time.`;
    return [finding("claim-mismatch", message, unreadable.path)];
  }
  const early = times.find(({ edge, instant }) => edge === "start" && now + clockSkew < instant);
  if (early) return [finding("not-yet-valid", `${name(early)} is not valid yet.`, early.path)];
  const late = times.find(({ edge, instant }) => edge === "end" && now - clockSkew >= instant);
  return late ? [finding("expired", `${name(late)} has expired.`, late.path)] : [];
}

/** Converts a claim in seconds to milliseconds. Anything else is `NaN`. */
export function readNumericDate(claim: unknown): number {
  return typeof claim === "number" ? claim * 1000 : Number.NaN;
}

/**
 * Says how a claim differs from the field that it mirrors, if it does.
 *
 * @param instant For a time, that of the field.
 */
function compareClaim(
  token: Token,
  claim: Claim,
  stated: unknown,
  field: unknown,
  instant?: number,
): Finding | undefined {
  const isTime = instant !== undefined;
  if (stated === undefined) {
    if (!token.wrapped || field === undefined) return undefined;
    return finding("missing-claim", `The token has no ${claim} claim.`, pointToClaim(token, claim));
  }
  if (typeof stated !== (isTime ? "number" : "string")) {
    return finding(
      "claim-mismatch",
      `The ${claim} claim must be ${isTime ? "a number of seconds" : "text"}.`,
    );
  }
  // In W3C's form a claim dates the signature and a field the data, so they may differ. Both must hold.
  if (isTime && !token.wrapped && hasW3cForm(token.definition)) return undefined;
  // A claim in whole seconds may stand for a date-time with a fraction.
  const differs = isTime
    ? Math.abs(readNumericDate(stated) - instant) >= 1000
    : field !== undefined && stated !== field;
  if (!differs) return undefined;
  const message = `The ${claim} claim does not agree with ${token.definition.claims[claim]}.`;
  return finding("claim-mismatch", message, pointToClaim(token, claim));
}

function pointToClaim({ definition }: Token, claim: Claim): string {
  return pointToField(definition, definition.claims[claim]);
}
