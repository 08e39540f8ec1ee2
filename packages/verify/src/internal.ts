/**
 * What `@beltic/issuer` and `@beltic/cli` share with the verifier. It is no part of the public API and may change in
 * any release, which is why those two depend on one exact version of this package.
 */

export { isObject, parseInstant as instantOf, parseInstant, pointerStep, shift } from "@beltic/core/runtime";
export { assignedFields } from "./assigned.js";
export { signedDefinitions } from "./definitions.js";
export { evaluationFaults, scoreOf } from "./evaluation.js";
export { hasLoneSurrogate } from "./formats/ambiguity.js";
export { canonicalJson } from "./formats/json.js";
export { MAX_TOKEN_BYTES } from "./formats/jws.js";
export { appendType, CRYPTOSUITES, proofInput, readStatedType, stateType } from "./formats/proof.js";
export { readSignatures } from "./formats/signature.js";
export { findOtherSigners, VALIDITY_MEMBERS } from "./formats/stated.js";
export { didOf, didWebUrl, isDid } from "./keys/did.js";
export { encodeMultibase, encodeMultikey } from "./keys/multikey.js";
export * as optionChecks from "./option-checks.js";
export { OptionError } from "./option-checks.js";
export * as sdJwtLayout from "./sd-jwt/layout.js";
export { isPresentation } from "./steps/parse.js";
