/** The encodings, limits and option checks that a signer and a verifier share. `@beltic/issuer` is built on these. */
export { assignedFields } from "./assigned.js";
export { canonicalJson } from "./formats/json.js";
export { MAX_TOKEN_BYTES } from "./formats/jws.js";
export { CRYPTOSUITES, proofInput } from "./formats/proof.js";
export { instantOf, shift } from "./generated/runtime/time.js";
export { didWebUrl, isDid } from "./keys/did.js";
export { encodeMultibase, encodeMultikey } from "./keys/multikey.js";
export * as optionChecks from "./option-checks.js";
export * as sdJwtLayout from "./sd-jwt/layout.js";
export { isPresentation } from "./steps/parse.js";
