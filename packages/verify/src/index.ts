export type { Jwk } from "@beltic/core/keys";
export type { Policy } from "./policy/policy.js";
export * from "./present.js";
export { CODES, STEPS, type Step, type VerificationCode } from "./results/codes.js";
export {
  REQUEST_CODES,
  type RequestCode,
  type RequestFinding,
  type RequestResult,
} from "./results/request-results.js";
export {
  type ChainResult,
  type PresentationResult,
  type StepReport,
  stepsOf,
  type VerificationEvent,
  type VerificationFinding,
  type VerificationResult,
} from "./results/results.js";
export * from "./validate.js";
export type {
  ChainOptions,
  DeveloperLookup,
  DidResolver,
  DiscoveryOptions,
  NonceStore,
  PresentationOptions,
  TokenInput,
  TrustedIssuer,
  VerifierOptions,
} from "./verifier/options.js";
export { createVerifier, type Verifier } from "./verifier/verifier.js";
