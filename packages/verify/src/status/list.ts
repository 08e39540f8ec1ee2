import { isObject, type JsonObject, parseInstant, valueAt } from "@beltic/core/runtime";
import { type Jws, readCompact } from "../formats/jws.js";
import type { PublicKey } from "../keys/public-key.js";
import { describeContent } from "../network/causes.js";
import { Unavailable } from "../network/download.js";
import { quote, Rejection } from "../results/rejection.js";
import { readNumericDate } from "../steps/claims.js";
import { type ClaimedSigner, findKeys, identifySigner } from "../steps/key.js";
import { checkSignature } from "../steps/signature.js";
import type { Context } from "../verifier/context.js";
import type { TrustedIssuer } from "../verifier/options.js";
import { decodeBitstring } from "./bitstring.js";

/** Who signed a list, and with which key. */
export interface Signer extends ClaimedSigner {
  readonly key: PublicKey;
}

/** What tells one edition of a list from another. */
export interface Edition {
  /** A list with no date is older than any that has one. */
  readonly issuedAt: number;
  /** Whether its date was beyond the clock skew when it was fetched. Time does not make such a date right. */
  readonly wasAhead: boolean;
  /** A legacy list has none. */
  readonly signer?: Signer | undefined;
}

/** A status list whose signature and issuer have been checked. Times are in milliseconds. */
export interface StatusList extends Edition {
  readonly signer: Signer;
  /** The `type` of its subject. */
  readonly kind: string;
  readonly purposes: readonly unknown[];
  readonly bits: Uint8Array;
  /** In a list that is dated ahead, the bits of the last one that was not. They are among `bits` too. */
  readonly carried?: Uint8Array;
  readonly validFrom: number;
  readonly validUntil: number;
  readonly ttl: number;
}

/** The `typ` of any JWS, of any verifiable credential, or of a status list. */
const LIST_MEDIA_TYPE = /^application\/(?:jwt|jose|vc|vc[+-].+|status-?list.*)$/;

/** Fetches and checks the list that a credential of `issuer` points to, in either shape of JWT. */
export async function fetchStatusList(
  url: string,
  issuer: TrustedIssuer,
  context: Context,
  now: number,
): Promise<StatusList> {
  const text = (await context.downloader.text(url, "statusList")).trim();
  const content = describeContent(text);
  if (content !== "a JWT" && !/^[\w-]+\.[\w-]+\./.test(text))
    throw new Unavailable(`the server sent ${content}, not a list signed as a compact JWT`);
  try {
    const jws = readCompact(text, context.settings.allowRS256);
    const { payload } = jws;
    const credential = isObject(payload.vc) ? payload.vc : payload;
    const signer = identifySigner(jws, findSigner(payload, credential, issuer, context));
    const key = await checkSignature(jws, await findKeys(signer, context));
    const contents = await readContents(jws, credential, url);
    const wasAhead = contents.issuedAt > now + context.settings.clockSkew;
    return { ...contents, wasAhead, signer: { ...signer, key } };
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    throw new Unavailable(`the list does not verify (${error.code}). ${error.message.replace(/\.$/, "")}`);
  }
}

function findSigner(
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
  if (did === undefined) throw new Unavailable("the list is not from the credential's issuer");
  return settings.issuers.get(did) ?? { did };
}

async function readContents(
  { payload, mediaType }: Jws,
  credential: JsonObject,
  url: string,
): Promise<Omit<StatusList, "signer" | "wasAhead">> {
  const subject = credential.credentialSubject;
  if (!isObject(subject)) throw new Unavailable("the list has no credentialSubject");
  // Otherwise whoever can choose the fields of an ordinary credential could have the issuer sign a list.
  const kind = subject.type;
  if (typeof kind !== "string" || ![credential.type].flat().includes(`${kind}Credential`))
    throw new Unavailable("the list's type does not say that it is a status list credential");
  if (mediaType !== undefined && !LIST_MEDIA_TYPE.test(mediaType))
    throw new Unavailable(`the list's typ, ${quote(mediaType)}, is that of something else`);
  for (const name of [credential.id, payload.jti, payload.sub, subject.id]) checkName(name, url);
  if ((subject.statusSize ?? 1) !== 1)
    throw new Unavailable("the list has more than one bit for each credential");
  if (
    [payload, credential].some(
      (holder) => (holder.status ?? holder.credentialStatus ?? "active") !== "active",
    )
  )
    throw new Unavailable("the list has a status of its own, which is not followed");

  return {
    kind,
    purposes: [subject.statusPurpose].flat(),
    ...readDates(payload, [payload, credential, subject]),
    bits: await decodeBitstring(subject.encodedList),
    ttl: typeof subject.ttl === "number" ? Math.max(0, subject.ttl) : Number.POSITIVE_INFINITY,
  };
}

/** Refuses a list that names another URL. A server could else answer with one of the issuer's in which the bit is clear. */
function checkName(name: unknown, url: string): void {
  if (name === undefined || name === null) return;
  if (typeof name !== "string") throw new Unavailable("the list has an id that is not text");
  // A URN or a bare id says nothing of where the list belongs.
  if (!/^\s*(?:https?:|\.{0,2}\/)/i.test(name)) return;
  const place = (link: string): string => new URL(link, url).href.replace(/#.*/s, "");
  if (!URL.canParse(name, url) || place(name) !== place(url))
    throw new Unavailable(`the list is that of another URL, ${quote(name)}`);
}

/** Reads the dates in every place where a version of the standards has put them. The narrowest hold. */
function readDates(
  { nbf, exp, iat }: JsonObject,
  holders: readonly JsonObject[],
): Pick<StatusList, "validFrom" | "validUntil" | "issuedAt"> {
  const times = (claim: unknown, names: readonly string[]): number[] => [
    ...(claim === undefined ? [] : [readNumericDate(claim)]),
    ...holders
      .flatMap((holder) => names.map((name) => holder[name]))
      .filter((date) => date !== undefined)
      .map(parseInstant),
  ];
  const validFrom = Math.max(...times(nbf, ["validFrom", "issuanceDate"]));
  const validUntil = Math.min(...times(exp, ["validUntil", "expirationDate", "expires"]));
  const issuedAt = iat === undefined ? validFrom : readNumericDate(iat);
  if ([validFrom, validUntil, issuedAt].some(Number.isNaN))
    throw new Unavailable("the list's dates are malformed");
  return { validFrom, validUntil, issuedAt };
}
