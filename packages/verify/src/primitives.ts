/** The encodings that a signer and a verifier must agree on. `@beltic/issuer` is built on these. */
export { canonicalJson } from "./formats/json.js";
export { CRYPTOSUITES, proofInput } from "./formats/proof.js";
export { instantOf } from "./generated/runtime/time.js";
export { didWebUrl } from "./keys/did.js";
export { encodeMultibase, encodeMultikey } from "./keys/multikey.js";
