/** Where things stand in a Beltic SD-JWT. The issuer, the holder and the verifier all go by this. */
export * from "./sd-jwt/facts.js";
export * from "./sd-jwt/layout.js";
export * from "./sd-jwt/views.js";
