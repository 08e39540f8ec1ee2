export { OptionError } from "@beltic/verify/internal";
export {
  InvalidCredentialError,
  IssuerError,
  KeyError,
  LifecycleError,
  StoreError,
  WarningsError,
} from "./errors.js";
export { type Fingerprint, FingerprintError, fingerprint } from "./fingerprint.js";
export {
  didKeyOf,
  generateKey,
  type KeyInput,
  type KeyPair,
  publicJwkOf,
  type SigningAlgorithm,
} from "./keys.js";
export type * from "./lifecycle/types.js";
export { initIssuer, openIssuer } from "./open.js";
export type { SignOptions } from "./prepare.js";
export { type SignedCredential, signCredential, signSdJwt } from "./sign.js";
export type { ExternalKey, SigningKey } from "./signer.js";
