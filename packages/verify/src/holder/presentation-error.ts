import { BelticError } from "@beltic/core/errors";

/** A presentation that cannot be made from this token, or with this key. Its message holds no value of either. */
export class PresentationError extends BelticError {
  override readonly name = "PresentationError";
  /** Whether the fault is in the token, in the holder's key, or in what was asked to be shown. */
  readonly code: "unusable-token" | "unusable-key" | "not-presentable";

  constructor(
    message?: string,
    options?: { readonly cause?: unknown; readonly code?: PresentationError["code"] },
  ) {
    super(message, options);
    this.code = options?.code ?? "not-presentable";
  }
}
