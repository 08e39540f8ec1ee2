/** What signer and verifier must agree on: a proof's input, the members that name times and signers, and limits. */
export * from "./tokens/limits.js";
export * from "./tokens/proof.js";
export * from "./tokens/stated.js";
export * from "./tokens/w3c.js";
