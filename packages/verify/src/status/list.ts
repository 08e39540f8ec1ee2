import type { Context } from "../context.js";
import { readCompact } from "../formats/jws.js";
import { instantOf } from "../generated/runtime/time.js";
import { isObject, type JsonObject, valueAt } from "../generated/runtime/values.js";
import { isHttps, Unavailable } from "../network/download.js";
import type { TrustedIssuer } from "../options.js";
import { Rejection } from "../rejection.js";
import { instantOfClaim } from "../steps/claims.js";
import { findKeys } from "../steps/key.js";
import { checkSignature } from "../steps/signature.js";
import { decodeBitstring } from "./bitstring.js";

/** A status list whose signature and issuer have been checked. Times are in milliseconds. */
export interface StatusList {
  /** The `type` of its subject. */
  readonly kind: unknown;
  readonly purposes: readonly unknown[];
  readonly bits: Uint8Array;
  readonly validFrom: number;
  readonly validUntil: number;
  readonly ttl: number;
}

/** Fetches and checks the list that a credential of `issuer` points to, in either shape of JWT. */
export async function loadStatusList(
  url: string,
  issuer: TrustedIssuer,
  context: Context,
): Promise<StatusList> {
  const text = await context.downloader.text(url);
  try {
    const jws = readCompact(text.trim(), context.settings.allowRS256);
    const { payload } = jws;
    const credential = isObject(payload.vc) ? payload.vc : payload;
    await checkSignature(jws, await findKeys(jws, signerOf(payload, credential, issuer, context), context));
    return await contentsOf(payload, credential, url);
  } catch (error) {
    throw error instanceof Rejection ? new Unavailable(`the list does not verify (${error.code})`) : error;
  }
}

function signerOf(
  payload: JsonObject,
  credential: JsonObject,
  issuer: TrustedIssuer,
  { settings }: Context,
): TrustedIssuer {
  const named = [payload.iss, valueAt(credential.issuer, "id") ?? credential.issuer].filter(
    (name) => name !== undefined,
  );
  const did = [issuer.did, ...(issuer.statusIssuers ?? [])].find(
    (each) => named.length > 0 && named.every((name) => name === each),
  );
  if (did === undefined) throw new Unavailable("it is not from the credential's issuer");
  return settings.issuers.get(did) ?? { did };
}

async function contentsOf(payload: JsonObject, credential: JsonObject, url: string): Promise<StatusList> {
  const subject = credential.credentialSubject;
  if (!isObject(subject)) throw new Unavailable("it has no credentialSubject");
  // Otherwise a server could answer with another of the issuer's lists, in which the bit is clear.
  const place = (link: string): string => new URL(link).href.replace(/#.*/s, "");
  if ([credential.id, payload.jti].some((id) => isHttps(id) && place(id) !== place(url))) {
    throw new Unavailable("it is the list of another URL");
  }
  if ((subject.statusSize ?? 1) !== 1) throw new Unavailable("it has more than one bit for each credential");

  const times = (claim: unknown, ...dates: unknown[]): number[] => [
    ...(claim === undefined ? [] : [instantOfClaim(claim)]),
    ...dates.filter((date) => date !== undefined).map(instantOf),
  ];
  const validFrom = Math.max(...times(payload.nbf, credential.validFrom, credential.issuanceDate));
  const validUntil = Math.min(...times(payload.exp, credential.validUntil, credential.expirationDate));
  if (Number.isNaN(validFrom) || Number.isNaN(validUntil)) throw new Unavailable("its dates are malformed");
  return {
    kind: subject.type,
    purposes: [subject.statusPurpose].flat(),
    bits: await decodeBitstring(subject.encodedList),
    validFrom,
    validUntil,
    ttl: typeof subject.ttl === "number" ? Math.max(0, subject.ttl) : Number.POSITIVE_INFINITY,
  };
}
