/** DIDs, and the encodings of keys and signatures. */
export * from "./keys/did.js";
export * from "./keys/jwk.js";
export * from "./keys/multikey.js";
export * from "./keys/signature.js";
