import type { Backend } from "@beltic/issuer/internal";
import { hashSecret } from "../access/secrets.js";
import type { RequestContext } from "./context.js";
import { respond } from "./responses.js";

interface Published {
  readonly body: string;
  readonly etag: string;
}

/** The endings of the paths under which an issuer publishes. */
const PUBLISHED_PATH = /\/(did\.json|\.well-known\/jwks\.json|status\/[\w-]+\.(jwt|json))$/;

/** Makes the handler of what verifiers fetch. Each answer holds every change that was committed before its request. */
export function servePublished(backend: Backend): (context: RequestContext) => Promise<Response | undefined> {
  let held = { revision: "", files: new Map<string, Published>() };

  return async (context) => {
    const { path } = context.req;
    if (!PUBLISHED_PATH.test(path)) return undefined;
    const { revision, documents } = await backend.readDocuments();
    if (revision !== held.revision) {
      // Tagged by content, so that a revocation does not make verifiers fetch the keys again.
      const files = [...documents].map(
        ([url, body]) => [new URL(url).pathname, { body, etag: `"${hashSecret(body)}"` }] as const,
      );
      held = { revision, files: new Map(files) };
    }
    const file = held.files.get(path);
    if (!file) return undefined;
    context.set("route", path);
    const headers = { etag: file.etag, "cache-control": "no-cache", "access-control-allow-origin": "*" };
    const tags = context.req.header("if-none-match")?.split(",") ?? [];
    if (tags.some((tag) => ["*", file.etag].includes(tag.trim().replace(/^W\//, ""))))
      return new Response(null, { status: 304, headers });
    return respond(200, file.body, {
      ...headers,
      ...(path.endsWith(".jwt") && { "content-type": "application/jwt" }),
    });
  };
}
