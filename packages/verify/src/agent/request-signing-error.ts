import { BelticError } from "@beltic/core/errors";

/** A request that cannot be signed with this token or this key. Its message holds no value of either. */
export class RequestSigningError extends BelticError {
  override readonly name = "RequestSigningError";

  constructor(
    readonly code: "unusable-token" | "unusable-key",
    message: string,
  ) {
    super(message);
  }
}
