/** Middleware for Hono. Only its types are imported, so nobody else needs it installed. */
import type { HonoRequest, MiddlewareHandler } from "hono";
import {
  type AgentVariables,
  type ReportedVariables,
  type RequireAgentOptions,
  report,
  resolveOptions,
} from "./middleware/options.js";
import { toProblem } from "./middleware/problem.js";
import type { Verifier } from "./verifier/verifier.js";

export type { AgentVariables, ReportedVariables, RequireAgentOptions };

type RequestVerifier = Pick<Verifier, "verifyRequest">;

/**
 * Makes middleware that serves only requests which a verified agent signed. It sets the variables `agent`,
 * `developer` and `verification`, and answers any other request with an RFC 9457 problem.
 *
 * @example
 * ```ts
 * app.post("/orders", requireAgent(verifier), (c) => c.text(`Hello, ${c.var.agent.agentName}`));
 * ```
 */
export function requireAgent(
  verifier: RequestVerifier,
  options?: RequireAgentOptions & { readonly reportOnly?: false },
): MiddlewareHandler<{ Variables: AgentVariables }>;
export function requireAgent(
  verifier: RequestVerifier,
  options: RequireAgentOptions,
): MiddlewareHandler<{ Variables: ReportedVariables }>;
export function requireAgent(verifier: RequestVerifier, given: RequireAgentOptions = {}): MiddlewareHandler {
  const options = resolveOptions(given);
  return async (context, next) => {
    const request = await restoreRequest(context.req, options.publicUrl);
    const result = await verifier.verifyRequest(request);
    report(options, result);
    if (!result.valid && !options.reportOnly) {
      const { body, ...init } = toProblem(result.errors, request.body !== null);
      return new Response(body, init);
    }
    context.set("agent", result.agent);
    context.set("developer", result.developer);
    context.set("verification", result);
    return next();
  };
}

/** Gives the request as the agent sent it: at the public URL, and with a body that earlier middleware has read. */
async function restoreRequest(request: HonoRequest, publicUrl: string | undefined): Promise<Request> {
  const { raw } = request;
  if (!publicUrl && !raw.bodyUsed) return raw;
  const body = raw.bodyUsed ? await request.arrayBuffer().catch(() => undefined) : raw.clone().body;
  const { origin, pathname, search } = new URL(raw.url);
  // A body that was read past Hono's cache is lost, and the verifier is to say so.
  const lost = (): ReadableStream => new ReadableStream({ pull: (controller) => controller.error() });
  const init = {
    method: raw.method,
    headers: raw.headers,
    body: body === undefined ? lost() : body,
    duplex: "half",
  };
  return new Request((publicUrl ?? origin) + pathname + search, init);
}
