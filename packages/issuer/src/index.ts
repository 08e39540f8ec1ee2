export { InvalidCredentialError, KeyError } from "./errors.js";
export {
  didKeyOf,
  generateKey,
  type KeyInput,
  type KeyPair,
  publicJwkOf,
  type SigningAlgorithm,
} from "./keys.js";
export type { SignOptions } from "./prepare.js";
export { type SignedCredential, signCredential, signSdJwt } from "./sign.js";
export type { ExternalKey, SigningKey } from "./signer.js";
