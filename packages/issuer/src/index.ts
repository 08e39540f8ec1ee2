export { BelticError, OptionError } from "@beltic/core/errors";
export {
  InvalidCredentialError,
  IssuerError,
  KeyError,
  LifecycleError,
  StoreError,
  WarningsError,
} from "./errors.js";
export { type Fingerprint, FingerprintError, fingerprint } from "./fingerprint.js";
export { type Rehearsal, type RehearsalOptions, rehearseIssue } from "./lifecycle/rehearse.js";
export type * from "./lifecycle/types.js";
export { type MigrateOptions, type Migration, migrateStore } from "./migrate.js";
export { initIssuer, openIssuer } from "./open.js";
export {
  didKeyOf,
  generateKey,
  type KeyInput,
  type KeyPair,
  publicJwkOf,
  type SigningAlgorithm,
} from "./signing/keys.js";
export type { SignOptions } from "./signing/prepare.js";
export { type SignedCredential, signCredential, signSdJwt } from "./signing/sign.js";
export type { ExternalKey, SigningKey } from "./signing/signer.js";
