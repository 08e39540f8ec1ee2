/** Middleware for Hono. Only its types are imported, so nobody else needs it installed. */
import type { HonoRequest, MiddlewareHandler } from "hono";
import {
  type AgentVariables,
  type ReportedVariables,
  type RequestVerifier,
  type RequireAgentOptions,
  report,
  resolveOptions,
  wrongFramework,
} from "./middleware/options.js";
import { isRewritten, makeLostBody } from "./middleware/parsed-body.js";
import { toProblem } from "./middleware/problem.js";
import { verifyOnce } from "./middleware/verdicts.js";

export type { AgentVariables, ReportedVariables, RequireAgentOptions };

/**
 * Makes middleware that serves only requests which a verified agent signed. It sets the variables `agent`,
 * `developer` and `verification`, and answers any other request with an RFC 9457 problem.
 *
 * @throws `OptionError` for a wrong option, or a verifier whose `authorities` could admit no request.
 *
 * @example
 * ```ts
 * app.post("/orders", requireAgent(verifier), (c) => c.text(`Hello, ${c.var.agent.agentName}`));
 * ```
 */
export function requireAgent(
  verifier: RequestVerifier,
  options?: RequireAgentOptions & { readonly reportOnly?: false | undefined },
): MiddlewareHandler<{ Variables: AgentVariables }>;
export function requireAgent(
  verifier: RequestVerifier,
  options: RequireAgentOptions,
): MiddlewareHandler<{ Variables: ReportedVariables }>;
export function requireAgent(verifier: RequestVerifier, given: RequireAgentOptions = {}): MiddlewareHandler {
  const options = resolveOptions(verifier, given);
  const admit: MiddlewareHandler = async (context, next) => {
    const { req, env } = context;
    const { publicUrl } = options;
    const result = await verifyOnce(req, { verifier, publicUrl }, async () => {
      const request = await restoreRequest(req, publicUrl);
      try {
        return await verifier.verifyRequest(request);
      } finally {
        // A copy that nobody reads would hold on to all that is read of the original.
        if (request !== req.raw) request.body?.cancel().catch(() => undefined);
      }
    });
    report(options, result, { method: req.method, path: new URL(req.url).pathname });
    if (!result.valid && !options.reportOnly) {
      const { body, ...init } = toProblem(result.errors, req.raw.body !== null);
      // On Node, a body that is left half read stalls the connection, and fails the caller's next request on it.
      if (env?.incoming) req.raw.body?.pipeTo(new WritableStream()).catch(() => undefined);
      return new Response(body, init);
    }
    context.set("agent", result.agent);
    context.set("developer", result.developer);
    context.set("verification", result);
    return next();
  };
  // This is not async, because Express 4 would leave a rejection unhandled, which ends the process.
  return (context, next) => {
    if (!context.req?.raw) throw wrongFramework("Hono");
    return admit(context, next);
  };
}

/** Gives the request as the agent sent it: at the public URL, and with a body that earlier middleware has read. */
async function restoreRequest(request: HonoRequest, publicUrl: string | undefined): Promise<Request> {
  const { raw } = request;
  if (!publicUrl && !raw.bodyUsed) return raw;
  const body = raw.bodyUsed ? await recoverBody(request) : raw.clone().body;
  const { origin, pathname, search } = new URL(raw.url);
  const init = { method: raw.method, headers: raw.headers, body, duplex: "half" };
  return new Request((publicUrl ?? origin) + pathname + search, init);
}

/** Takes a body from Hono's cache. It is lost if it was read past that cache, or if only its parsed form is there. */
async function recoverBody(request: HonoRequest): Promise<ArrayBuffer | ReadableStream<Uint8Array>> {
  const [firstRead] = Object.keys(request.bodyCache);
  const bytes = firstRead === "formData" ? undefined : await request.arrayBuffer().catch(() => undefined);
  return bytes && !isRewritten(bytes, request.header("content-length")) ? bytes : makeLostBody();
}
