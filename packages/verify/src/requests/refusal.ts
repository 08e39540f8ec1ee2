import { BelticError } from "@beltic/core/errors";
import { REQUEST_CODES, type RequestCode, type RequestResult } from "../results/request-results.js";

/** Ends the step `request`. It never leaves the package: {@link toRefusedResult} turns it into a finding. */
export class Refusal extends BelticError {
  constructor(
    readonly code: RequestCode,
    message: string = REQUEST_CODES[code],
  ) {
    super(message);
  }
}

/** Makes the result of a request whose check threw. */
export function toRefusedResult(error: unknown): RequestResult {
  const { code, message } =
    error instanceof Refusal
      ? error
      : {
          code: "internal-error",
          message: "The step request failed unexpectedly, so the request is refused.",
        };
  return { valid: false, errors: [{ step: "request", code, path: "", message }], warnings: [] };
}
