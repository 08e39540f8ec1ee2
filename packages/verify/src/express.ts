/** Middleware for Express. It imports nothing of Express, so nobody else needs that installed. */
import type { ServerResponse } from "node:http";
import { hasBody, keptBodies, lendRequest, type NodeRequest } from "./middleware/node-request.js";
import {
  type ReportedVariables,
  type RequestVerifier,
  type RequireAgentOptions,
  report,
  resolveOptions,
  wrongFramework,
} from "./middleware/options.js";
import { toProblem } from "./middleware/problem.js";
import { verifyOnce } from "./middleware/verdicts.js";
import { Refusal, toRefusedResult } from "./requests/refusal.js";

export type { RequireAgentOptions };

declare global {
  namespace Express {
    /** `agent`, `developer` and `verification` are there behind {@link requireAgent}. */
    interface Request extends Partial<ReportedVariables> {}
  }
}

/**
 * Makes middleware that serves only requests which a verified agent signed. It sets `agent`, `developer` and
 * `verification` on the request, and answers any other request with an RFC 9457 problem. Put it before the body
 * parser, or give that {@link keepBody}.
 *
 * @throws `OptionError` for a wrong option, or a verifier whose `authorities` could admit no request.
 *
 * @example
 * ```ts
 * app.post("/orders", requireAgent(verifier), express.json(), (req, res) => res.send(req.agent?.agentName));
 * ```
 */
export function requireAgent(
  verifier: RequestVerifier,
  options: RequireAgentOptions = {},
): (request: object, response: object, next: (error?: unknown) => void) => void {
  const settings = resolveOptions(verifier, options);
  const admit = async (request: NodeRequest, response: ServerResponse): Promise<boolean> => {
    const { publicUrl } = settings;
    const result = await verifyOnce(request, { verifier, publicUrl }, () =>
      lendRequest(request, publicUrl, (lent) => verifier.verifyRequest(lent)).catch((error: unknown) => {
        if (error instanceof Refusal) return toRefusedResult(error);
        throw error;
      }),
    );
    const { method = "", originalUrl = request.url ?? "" } = request;
    report(settings, result, { method, path: originalUrl.replace(/\?.*/s, "") });
    if (result.valid || settings.reportOnly) {
      Object.assign(request, { agent: result.agent, developer: result.developer, verification: result });
      return true;
    }
    const { status, headers, body } = toProblem(result.errors, hasBody(request));
    // Node discards an unread body by itself, but not the rest of one that was begun.
    request.resume();
    response.writeHead(status, headers).end(body);
    return false;
  };
  // The signature names no type of Node's or of Express's, so that it compiles without them.
  return (request, response, next) => {
    if (typeof next !== "function") throw wrongFramework("Express");
    admit(request as NodeRequest, response as ServerResponse).then(
      (isAdmitted) => isAdmitted && next(),
      next,
    );
  };
}

/**
 * Keeps the bytes of a body for {@link requireAgent}, when a parser runs before it.
 *
 * @example
 * ```ts
 * app.use(express.json({ verify: keepBody }));
 * ```
 */
export function keepBody(request: object, _response: unknown, bytes: Uint8Array): void {
  keptBodies.set(request, bytes);
}
