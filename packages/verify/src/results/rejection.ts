import { BelticError } from "@beltic/core/errors";
import type { Finding } from "../generated/index.js";
import type { VerificationCode } from "./codes.js";

/** Ends a step. It never leaves the package: the pipeline turns it into a finding. */
export class Rejection extends BelticError {
  constructor(
    readonly code: VerificationCode,
    message: string,
    readonly path = "",
  ) {
    super(message);
  }
}

/** Makes a finding with one of the verifier's codes. */
export function finding(code: VerificationCode, message: string, path = ""): Finding {
  return { code, path, message };
}

/** What a step found, when it can find more than one thing. */
export interface Findings {
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

/** Quotes text from a token or a server, so that it is safe in a message that ends up in a log. */
export function quote(text: string): string {
  const short = text.length > 200 ? `${text.slice(0, 200)}...` : text;
  return JSON.stringify(short).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
