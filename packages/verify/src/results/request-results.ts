import type { Step } from "./codes.js";
import type { ChainResult, VerificationFinding } from "./results.js";

/** Every code of the step `request`, and what it means. */
export const REQUEST_CODES = {
  "malformed-request":
    "The request's target or a signature header cannot be parsed, or it is a GET or a HEAD with a body.",
  "signature-required": "The request has no signature with the tag web-bot-auth.",
  "signature-incomplete": "The signature lacks a parameter, or leaves a part of the request uncovered.",
  "signature-expired": "The signature is too old, or is dated ahead.",
  "wrong-authority": "The request is for a host that is not among the verifier's authorities.",
  "agent-required": "The request has no agent credential, and none can be discovered.",
  "wrong-request-key": "The request's key is not one that the agent's credential names and still lists.",
  "bad-request-signature": "The signature does not match the request.",
  "bad-digest": "The body does not match its Content-Digest.",
  "body-too-large": "The body is over the verifier's limit.",
  "body-unreadable": "The body was read before it could be checked, or broke off.",
  replayed: "The request has been seen before.",
  "replay-unknown":
    "The store of nonces is full or failed, or the verifier's clock was set back. A later try may succeed.",
  "discovery-refused":
    "The key directory, or a credential that it names, is at a place that the verifier does not fetch from.",
  "directory-unavailable":
    "The key directory, or a credential that it names, could not be fetched. A later try may succeed.",
  "developer-unavailable": "The verifier's look-up of the developer failed. A later try may succeed.",
} as const;

/** A code that the verifier gives to a finding about a signed request. */
export type RequestCode = keyof typeof REQUEST_CODES;

/** A finding about either credential, or with the step `request`, about the request itself. */
export interface RequestFinding extends Omit<VerificationFinding, "step"> {
  readonly step: Step | "request";
}

/** A chain's result, for an agent that has also proved that the credential is its own. */
export type RequestResult =
  | Extract<ChainResult, { readonly valid: true }>
  | {
      readonly valid: false;
      readonly agent?: undefined;
      readonly developer?: undefined;
      readonly errors: readonly RequestFinding[];
      readonly warnings: readonly RequestFinding[];
    };
