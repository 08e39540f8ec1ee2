import type { Finding } from "@beltic/verify/validate";

/** A key that cannot be read or used. Its message never holds any of the key. */
export class KeyError extends Error {
  override readonly name = "KeyError";
}

/** A credential that was not signed, with its faults. */
export class InvalidCredentialError extends Error {
  override readonly name = "InvalidCredentialError";

  constructor(readonly findings: readonly Finding[]) {
    super(["The credential was refused.", ...findings.map(({ message }) => message)].join("\n  "));
  }
}

/** An action that the store's contents do not allow, such as reinstating a revoked credential. Nothing was changed. */
export class LifecycleError extends Error {
  override readonly name = "LifecycleError";

  constructor(
    readonly code: "unknown-credential" | "unknown-key" | "wrong-state" | "not-revocable",
    message: string,
  ) {
    super(message);
  }
}

/** A valid credential that was not issued, because it has warnings and `acceptWarnings` was not set. */
export class WarningsError extends Error {
  override readonly name = "WarningsError";

  constructor(readonly findings: readonly Finding[]) {
    super(
      ["The credential has warnings that were not accepted.", ...findings.map(({ message }) => message)].join(
        "\n  ",
      ),
    );
  }
}

/** A store, or a folder to publish in, that cannot be used. */
export class StoreError extends Error {
  override readonly name = "StoreError";
}
