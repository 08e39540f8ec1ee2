export { CODES, STEPS, type Step, type VerificationCode } from "./codes.js";
export type { Jwk } from "./keys/public-key.js";
export { OptionError } from "./option-checks.js";
export type {
  ChainOptions,
  DeveloperLookup,
  DidResolver,
  PresentationOptions,
  TokenInput,
  TrustedIssuer,
  VerifierOptions,
} from "./options.js";
export type { Policy } from "./policy/policy.js";
export * from "./present.js";
export {
  type ChainResult,
  type PresentationResult,
  type StepReport,
  stepsOf,
  type VerificationEvent,
  type VerificationFinding,
  type VerificationResult,
} from "./results.js";
export * from "./validate.js";
export { createVerifier, type Verifier } from "./verifier.js";
