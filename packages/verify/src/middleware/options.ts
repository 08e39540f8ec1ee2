import { OptionError } from "@beltic/core/errors";
import { callback, expecting, flag, plainObject } from "@beltic/core/options";
import { isObject } from "@beltic/core/runtime";
import { isAmongAuthorities, requireAuthorities } from "../http/authorities.js";
import type { RequestResult } from "../results/request-results.js";
import type { Verifier } from "../verifier/verifier.js";

/** The part of a verifier that a middleware uses. */
export type RequestVerifier = Pick<Verifier, "authorities" | "verifyRequest">;

/** The options of `requireAgent`. */
export interface RequireAgentOptions {
  /**
   * Behind a proxy, the URL at which agents reach this server, with any path that the proxy strips. Without it the
   * `Host` header is used. No `Forwarded` or `X-Forwarded-*` header is ever read.
   */
  readonly publicUrl?: string | undefined;
  /** Serves every request, and only reports the result. */
  readonly reportOnly?: boolean | undefined;
  /** Hears the result of every request. It is not waited for, and what it throws is ignored. */
  readonly onResult?: ((result: RequestResult, route: Route) => unknown) | undefined;
}

/** What a request asked for. The path is as the caller wrote it, without the query, which can hold a secret. */
interface Route {
  readonly method: string;
  readonly path: string;
}

type Admitted = Extract<RequestResult, { valid: true }>;

/** Merges a union into one type. Hono intersects the variables of two middlewares, and two large unions are too many. */
type Common<Union> = Pick<Union, keyof Union>;

/** What a handler learns of an agent that was admitted. `verification.partial` says whether fields may be withheld. */
export interface AgentVariables {
  agent: Common<Admitted["agent"]>;
  developer: Common<Admitted["developer"]>;
  verification: Admitted;
}

/** What a handler learns when every request is served. */
export interface ReportedVariables extends Partial<Omit<AgentVariables, "verification">> {
  verification: RequestResult;
}

const checkVerifier = expecting(
  "what createVerifier returns",
  (value) => isObject(value) && typeof value.verifyRequest === "function" && Array.isArray(value.authorities),
);

const checkOptions = plainObject({
  publicUrl: expecting(
    "an http or https URL with no query, such as https://shop.example",
    (url) => typeof url === "string" && /^https?:\/\/[^?#@]+$/.test(url) && URL.canParse(url),
  ),
  reportOnly: flag,
  onResult: callback,
});

/**
 * Checks the arguments of a middleware, so that one which could admit nobody fails as the server starts. Its `publicUrl`
 * comes back with no slash at the end.
 */
export function resolveOptions(verifier: RequestVerifier, options: RequireAgentOptions): RequireAgentOptions {
  checkVerifier(verifier, ["verifier"]);
  checkOptions(options, []);
  requireAuthorities(verifier.authorities, "requireAgent");
  if (options.publicUrl === undefined) return { ...options };
  const url = new URL(options.publicUrl);
  if (!isAmongAuthorities(url, verifier.authorities))
    throw new OptionError(["publicUrl"], `is at ${url.host}, which is not among the verifier's authorities.`);
  return { ...options, publicUrl: url.href.replace(/\/$/, "") };
}

/** Makes the error for a middleware that another framework called. Thrown at once, it reaches that one's error handler. */
export function wrongFramework(own: "Express" | "Hono"): TypeError {
  const other = own === "Express" ? "Hono" : "Express";
  return new TypeError(
    `This requireAgent works only in ${own}. In ${other}, import it from "@beltic/verify/${other.toLowerCase()}". In any other server, call verifier.verifyRequest.`,
  );
}

/** Tells `onResult` of a result. A hook that fails cannot change the verdict. */
export function report({ onResult }: RequireAgentOptions, result: RequestResult, route: Route): void {
  if (onResult) new Promise((resolve) => resolve(onResult(result, route))).catch(() => undefined);
}
