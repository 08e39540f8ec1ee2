import { callback, expecting, flag, plainObject } from "@beltic/core/options";
import type { RequestResult } from "../results/request-results.js";

export interface RequireAgentOptions {
  /**
   * Behind a proxy, the URL at which agents reach this server, with any path that the proxy strips. Without it the
   * `Host` header is used. No `Forwarded` or `X-Forwarded-*` header is ever read.
   */
  readonly publicUrl?: string | undefined;
  /** Serves every request, and only reports the result. */
  readonly reportOnly?: boolean | undefined;
  /** Hears the result of every request. It is not waited for, and what it throws is ignored. */
  readonly onResult?: ((result: RequestResult) => unknown) | undefined;
}

type Admitted = Extract<RequestResult, { valid: true }>;

/** What a handler learns of an agent that was admitted. `verification.partial` says whether fields may be withheld. */
export interface AgentVariables {
  agent: Admitted["agent"];
  developer: Admitted["developer"];
  verification: Admitted;
}

/** What a handler learns when every request is served. */
export interface ReportedVariables extends Partial<Omit<AgentVariables, "verification">> {
  verification: RequestResult;
}

const checkOptions = plainObject({
  publicUrl: expecting(
    "an http or https URL with no query, such as https://shop.example",
    (url) => typeof url === "string" && /^https?:\/\/[^?#@]+$/.test(url) && URL.canParse(url),
  ),
  reportOnly: flag,
  onResult: callback,
});

/** Checks the options of a middleware. Its `publicUrl` comes back with no slash at the end. */
export function resolveOptions(options: RequireAgentOptions): RequireAgentOptions {
  checkOptions(options, []);
  return { ...options, publicUrl: options.publicUrl && new URL(options.publicUrl).href.replace(/\/$/, "") };
}

/** Tells `onResult` of a result. A hook that fails cannot change the verdict. */
export function report({ onResult }: RequireAgentOptions, result: RequestResult): void {
  if (onResult) new Promise((resolve) => resolve(onResult(result))).catch(() => undefined);
}
