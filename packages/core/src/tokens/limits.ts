/** A verifier refuses a longer token without reading it. */
export const MAX_TOKEN_BYTES = 256_000;
