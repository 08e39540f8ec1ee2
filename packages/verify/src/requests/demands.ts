import { isAmongAuthorities } from "../http/authorities.js";
import { AGENT_HEADER, DEVELOPER_HEADER, MAX_SIGNATURE_SECONDS } from "../http/protocol.js";
import type { Message } from "../http/signature-base.js";
import { quote } from "../results/rejection.js";
import type { Settings } from "../verifier/settings.js";
import { Refusal } from "./refusal.js";
import { listCovered, type Signature } from "./signatures.js";

const MAX_NONCE_LENGTH = 128;

/** What a signature says of itself. Times are in milliseconds. */
export interface Terms {
  readonly keyId: string;
  readonly nonce?: string;
  /** The span in which it is accepted, with the clock skew. */
  readonly from: number;
  readonly until: number;
  readonly coversBody: boolean;
}

/** Checks that a request is for one of the verifier's own hosts. */
export function checkAuthority({ url }: Message, { authorities }: Settings): void {
  if (isAmongAuthorities(url, authorities)) return;
  throw new Refusal(
    "wrong-authority",
    `The request is for ${quote(url.host)}, which is not among authorities (${authorities.join(", ")}). An authority needs its port, unless that is the default. Behind a proxy that changes the host, set publicUrl.`,
  );
}

/** Reads a signature's terms, and names every parameter and component that it should have and lacks. */
export function readTerms(message: Message, signature: Signature, { clockSkew, nonces }: Settings): Terms {
  const created = readParameter(signature, "created", isSeconds);
  const expires = readParameter(signature, "expires", isSeconds);
  const keyId = readParameter(signature, "keyid", isShortText);
  const nonce = readParameter(signature, "nonce", isShortText);
  const { omitted, coversBody } = summariseCoverage(signature);
  const uncovered = omitted.filter((name) => name.startsWith("@") || message.headers.get(name) !== null);
  const lacksNonce = nonce === undefined && nonces !== false;
  if (
    created === undefined ||
    expires === undefined ||
    keyId === undefined ||
    lacksNonce ||
    uncovered.length > 0
  ) {
    const demanded = ["created", "expires", "keyid", ...(lacksNonce ? ["nonce"] : [])];
    const missing = demanded.filter((name) => !signature.parameters.has(name));
    const faults = [
      missing.length > 0 && `lacks ${missing.join(", ")}`,
      uncovered.length > 0 && `does not cover ${uncovered.join(", ")}`,
    ];
    throw new Refusal("signature-incomplete", `The signature ${faults.filter(Boolean).join(", and ")}.`);
  }
  if (expires < created)
    throw new Refusal("malformed-request", "The signature expires before it was created.");
  return {
    keyId,
    nonce,
    from: created * 1000 - clockSkew,
    until: Math.min(expires, created + MAX_SIGNATURE_SECONDS) * 1000 + clockSkew,
    coversBody,
  };
}

interface Coverage {
  /** The components that must be covered if the request has them, and are not. */
  readonly omitted: readonly string[];
  readonly coversBody: boolean;
}

/** Each list belongs to one label, and returns with every request that has it. */
const knownCoverage = new WeakMap<Signature["items"], Coverage>();

function summariseCoverage(signature: Signature): Coverage {
  const known = knownCoverage.get(signature.items);
  if (known) return known;
  const covered = listCovered(signature);
  const covers = (name: string, key?: string): boolean =>
    covered.some((each) => each.name === name && each.key === key);
  const demanded = [
    "@method",
    ...(covers("@target-uri") ? [] : ["@authority", "@path", "@query"]),
    AGENT_HEADER,
    DEVELOPER_HEADER,
    ...(covers("signature-agent", signature.label) ? [] : ["signature-agent"]),
  ];
  const coverage = {
    omitted: demanded.filter((name) => !covers(name)),
    coversBody: covers("content-digest"),
  };
  knownCoverage.set(signature.items, coverage);
  return coverage;
}

/** Checks that a signature is recent. */
export function checkFreshness({ from, until }: Terms, now: number): void {
  if (now < from)
    throw new Refusal("signature-expired", "The signature is dated ahead. Check the agent's clock.");
  if (now >= until) throw new Refusal("signature-expired", "The signature has expired.");
}

function readParameter<Value>(
  { parameters }: Signature,
  name: string,
  isRight: (value: unknown) => value is Value,
): Value | undefined {
  const value = parameters.get(name);
  if (value === undefined || isRight(value)) return value;
  const form = isRight === isSeconds ? "a whole number" : `a string of 1 to ${MAX_NONCE_LENGTH} characters`;
  throw new Refusal("malformed-request", `The signature's ${name} must be ${form}.`);
}

function isSeconds(value: unknown): value is number {
  return Number.isInteger(value);
}

function isShortText(value: unknown): value is string {
  return typeof value === "string" && value !== "" && value.length <= MAX_NONCE_LENGTH;
}
