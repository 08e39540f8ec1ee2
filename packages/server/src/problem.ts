import { BelticError, OptionError } from "@beltic/core/errors";
import {
  InvalidCredentialError,
  IssuerError,
  type OpenOptions,
  type SignOptions,
  WarningsError,
} from "@beltic/issuer";
import type { Finding } from "@beltic/verify/validate";

/** The HTTP status of each code that the service answers with. */
export const STATUSES = {
  "invalid-json": 400,
  "invalid-option": 400,
  unauthenticated: 401,
  forbidden: 403,
  "not-your-credential": 403,
  "not-found": 404,
  "unknown-application": 404,
  "unknown-credential": 404,
  "unknown-link": 404,
  "method-not-allowed": 405,
  "wrong-state": 409,
  "different-subject": 409,
  erased: 410,
  "too-large": 413,
  "invalid-credential": 422,
  "warnings-not-accepted": 422,
  "not-revocable": 422,
  "idempotency-key-reused": 422,
  "rate-limited": 429,
  "internal-error": 500,
  unavailable: 503,
} as const;

export type ProblemCode = keyof typeof STATUSES;

/** The store's failures that pass, so that the same request may succeed later or on another host. */
const PASSING = ["store-busy", "store-unreachable", "store-closed", "store-moved", "key-missing"];

/** The options that whoever runs the service sets. A fault in one is never the caller's. */
const SET_UP: readonly (keyof OpenOptions | keyof SignOptions)[] = [
  "store",
  "keys",
  "externalKeys",
  "credentials",
  "now",
  "key",
  "kid",
];

interface Extras {
  readonly findings?: readonly Finding[];
  readonly headers?: Readonly<Record<string, string>>;
}

/** A refusal, in words that the caller may read. */
export class Problem extends BelticError {
  override readonly name = "Problem";
  readonly status: (typeof STATUSES)[ProblemCode];

  constructor(
    readonly code: ProblemCode,
    message: string,
    readonly extras: Extras = {},
  ) {
    super(message);
    this.status = STATUSES[code];
  }
}

/** Gives what a caller is told of an error. A failure of ours is not described, since its message may name a path or a host. */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof OptionError && !SET_UP.some((name) => name === error.path[0]))
    return refuseParameter(error);
  if (error instanceof InvalidCredentialError)
    return new Problem(error.code, "The manifest was refused. Its findings say why.", error);
  if (error instanceof WarningsError)
    return new Problem(error.code, "The manifest has warnings. Mend them, or set acceptWarnings.", error);
  if (error instanceof IssuerError && isProblemCode(error.code))
    return new Problem(error.code, error.message);
  if (error instanceof IssuerError && PASSING.includes(error.code)) {
    const message = "The service cannot do this at the moment. Try again.";
    return new Problem("unavailable", message, { headers: { "retry-after": "1" } });
  }
  return new Problem("internal-error", "The service failed. Its log has the cause.");
}

/** Gives the refusal of a parameter that the caller sent. */
export function refuseParameter({ message }: OptionError, advice = ""): Problem {
  return new Problem("invalid-option", message.replace(/^The option /, "The parameter ") + advice);
}

function isProblemCode(code: string): code is ProblemCode {
  return Object.hasOwn(STATUSES, code);
}
