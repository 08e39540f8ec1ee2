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
