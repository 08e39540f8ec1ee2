import { BelticError } from "@beltic/core/errors";
import type { Finding } from "@beltic/verify/validate";

/** The base of this package's errors. Branch on `code`, since a message may be reworded. */
export abstract class IssuerError extends BelticError {}

/** A key that cannot be read or used. Its message never holds any of the key. */
export class KeyError extends IssuerError {
  override readonly name = "KeyError";
  readonly code = "unusable-key";
}

/** A credential that was not signed, with its faults. */
export class InvalidCredentialError extends IssuerError {
  override readonly name = "InvalidCredentialError";
  readonly code = "invalid-credential";

  constructor(readonly findings: readonly Finding[]) {
    super(["The credential was refused.", ...findings.map(({ message }) => message)].join("\n  "));
  }
}

/** An action that the store's contents do not allow, such as reinstating a revoked credential. Nothing was changed. */
export class LifecycleError extends IssuerError {
  override readonly name = "LifecycleError";

  constructor(
    readonly code:
      | "unknown-credential"
      | "unknown-key"
      | "wrong-state"
      | "erased"
      | "not-revocable"
      | "different-subject",
    message: string,
  ) {
    super(message);
  }
}

/** A valid credential that was not issued, because it has warnings and `acceptWarnings` was not set. */
export class WarningsError extends IssuerError {
  override readonly name = "WarningsError";
  readonly code = "warnings-not-accepted";

  constructor(readonly findings: readonly Finding[]) {
    super(
      ["The credential has warnings that were not accepted.", ...findings.map(({ message }) => message)].join(
        "\n  ",
      ),
    );
  }
}

/** A store, or a folder to publish in, that cannot be used. */
export class StoreError extends IssuerError {
  override readonly name = "StoreError";
  readonly code:
    | "store-missing"
    | "store-exists"
    | "store-damaged"
    | "store-too-new"
    | "store-busy"
    | "store-closed"
    | "store-moved"
    | "store-unreachable"
    | "key-missing"
    | "folder-conflict"
    | "unusable-store";

  constructor(
    message?: string,
    options?: { readonly cause?: unknown; readonly code?: StoreError["code"] | undefined },
  ) {
    super(message, options);
    this.code = options?.code ?? "unusable-store";
  }
}

export function describeAbsence(store: string): StoreError {
  const message = `There is no issuer's store in ${store}. Make one with "beltic issuer init".`;
  return new StoreError(message, { code: "store-missing" });
}
