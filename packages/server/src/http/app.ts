import { Hono } from "hono";
import { routePath } from "hono/route";
import { describeFailure } from "../log.js";
import { describeService } from "../openapi/document.js";
import { openLink } from "../operations/links.js";
import { addPages } from "../pages/index.js";
import { Problem, toProblem } from "../problem.js";
import { handleRoute } from "./api.js";
import { checkLength } from "./body.js";
import { type Environment, identifyClient, type RequestContext, type Service } from "./context.js";
import { servePublished } from "./published.js";
import { respond, respondWithProblem } from "./responses.js";
import { ROUTES } from "./routes.js";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Makes the application that answers every request. */
export function createApp(service: Service): Hono<Environment> {
  const { backend, rates, log } = service;
  const app = new Hono<Environment>();

  app.use(async (context, next) => {
    const startedAt = performance.now();
    await next();
    logRequest(context, service, performance.now() - startedAt);
  });
  app.use((context, next) => {
    checkLength(context.env.incoming);
    return next();
  });

  for (const route of Object.values(ROUTES))
    app.on(route.method, route.path.replace("{id}", ":id"), handleRoute(route, service));

  app.get("/v1/downloads/:secret", async (context) => {
    rates.count(identifyClient(context));
    const { id, token } = await openLink(backend, context.req.param("secret"));
    return respond(200, token, {
      "content-type": "application/jwt",
      "content-disposition": `attachment; filename="${id}.jwt"`,
    });
  });

  let description: string | undefined;
  app.get("/openapi.json", (context) => {
    rates.count(identifyClient(context));
    description ??= JSON.stringify(describeService(service));
    return respond(200, description, { "access-control-allow-origin": "*" });
  });

  app.get("/healthz", async () => {
    await backend.checkHealth();
    return respond(200, JSON.stringify({ status: "ok" }));
  });

  addPages(app, service);

  const findPublished = servePublished(backend);
  app.notFound(async (context) => {
    const isReading = ["GET", "HEAD"].includes(context.req.method);
    const published = isReading ? await findPublished(context) : undefined;
    if (published) return published;
    rates.count(identifyClient(context));
    throw describeMiss(app, context.req.path);
  });

  app.onError((error, { req }) => {
    const problem = toProblem(error);
    if (problem.status >= 500) log({ event: "failure", cause: describeFailure(error) });
    const advice = problem.status === 503 && req.method === "POST" ? " Keep the same Idempotency-Key." : "";
    return respondWithProblem(new Problem(problem.code, problem.message + advice, problem.extras));
  });
  return app;
}

function describeMiss({ router }: Hono<Environment>, path: string): Problem {
  const allow = ["GET", "POST"]
    .filter((method) => router.match(method, path)[0].some(([[, route]]) => route.method === method))
    .join(", ");
  if (allow)
    return new Problem("method-not-allowed", `This path takes only ${allow}.`, { headers: { allow } });
  return new Problem("not-found", "There is nothing at this path. /openapi.json lists the routes.");
}

/** Logs the route's pattern, since the path and the query are the client's text and may hold a secret. */
function logRequest(context: RequestContext, { log }: Service, milliseconds: number): void {
  const pattern = routePath(context);
  const id = pattern.includes(":id") ? context.req.param("id") : undefined;
  const { error, req, res } = context;
  log({
    event: "request",
    method: req.method,
    route: context.get("route") ?? (pattern === "/*" ? undefined : pattern.replace(/:(\w+)/g, "{$1}")),
    id: id && UUID.test(id) ? id : undefined,
    status: res.status,
    code: error && toProblem(error).code,
    actor: context.get("caller")?.name,
    ms: Math.round(milliseconds),
  });
}
