import { STATUS_CODES } from "node:http";
import { hasRole, ROLES } from "../access/roles.js";
import type { Service } from "../http/context.js";
import { ROUTES, type Route } from "../http/routes.js";
import { STATUSES } from "../problem.js";
import { describeManifests } from "./manifests.js";
import { describeObject, refer, SCHEMAS, type Schema } from "./schemas.js";

const TEXT = { type: "string" };

const IDEMPOTENCY_KEY = {
  name: "Idempotency-Key",
  in: "header",
  description:
    "Makes the request safe to send again: for 24 hours, a repeat gets the first answer and does nothing.",
  schema: { type: "string", minLength: 1, maxLength: 255 },
};

/** Describes the service in OpenAPI 3.1, from its routes and from the specs of its credentials. */
export function describeService({ backend, did, publicUrl, forms }: Service): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [operationId, route] of Object.entries(ROUTES))
    paths[route.path] = {
      ...paths[route.path],
      [route.method.toLowerCase()]: { operationId, ...describeRoute(route) },
    };
  return {
    openapi: "3.1.0",
    info: { title: `The issuer ${did}`, version: "1" },
    servers: [{ url: publicUrl }],
    paths: { ...paths, ...OPEN_PATHS },
    components: {
      securitySchemes: { apiKey: { type: "http", scheme: "bearer" } },
      responses: Object.fromEntries(
        Object.values(STATUSES).map((status) => [status, describeProblem(status)]),
      ),
      schemas: { ...SCHEMAS, ...describeManifests(backend.definitions, forms) },
    },
  };
}

function describeRoute({
  method,
  path,
  summary,
  operation,
  takes = {},
  needs = [],
  gives,
  creates,
}: Route): object {
  const hasId = path.includes("{id}");
  const query = Object.entries(takes).map(([name, schema]) => ({ name, in: "query", schema }));
  const body = { ...describeObject({}, takes), required: needs };
  const refusals = [400, 401, 403, 404, ...(method === "POST" ? [409, 410, 413, 422] : []), 429, 500, 503];
  return {
    summary,
    description: `For the roles: ${ROLES.filter((role) => hasRole({ role }, operation.role)).join(", ")}.`,
    security: [{ apiKey: [operation.role] }],
    parameters: [...(hasId ? [describeStep("id")] : []), ...(method === "GET" ? query : [IDEMPOTENCY_KEY])],
    ...(method === "POST" && {
      requestBody: { required: needs.length > 0, content: { "application/json": { schema: body } } },
    }),
    responses: describeResponses(creates ? 201 : 200, refer(gives), refusals),
  };
}

function describeStep(name: string): object {
  return { name, in: "path", required: true, schema: TEXT };
}

function describeResponses(
  status: number,
  schema: Schema,
  refusals: readonly number[],
  type = "application/json",
): object {
  return {
    [status]: { description: STATUS_CODES[status], content: { [type]: { schema } } },
    ...Object.fromEntries(refusals.map((each) => [each, { $ref: `#/components/responses/${each}` }])),
  };
}

function describeProblem(status: number): object {
  const codes = Object.entries(STATUSES).flatMap(([code, each]) => (each === status ? code : []));
  return {
    description: `${STATUS_CODES[status]}: ${codes.join(", ")}.`,
    content: { "application/problem+json": { schema: refer("Problem") } },
  };
}

/** The routes that need no key. */
const OPEN_PATHS = {
  "/v1/downloads/{secret}": {
    get: {
      operationId: "downloadToken",
      summary: "Download a token, by the link in its mail",
      parameters: [describeStep("secret")],
      responses: describeResponses(200, TEXT, [404, 429, 500, 503], "application/jwt"),
    },
  },
  "/healthz": {
    get: {
      operationId: "checkHealth",
      summary: "Check that this host can read the store and load its signing key",
      responses: describeResponses(200, describeObject({ status: { const: "ok" } }), [500, 503]),
    },
  },
  "/openapi.json": {
    get: {
      operationId: "describeService",
      summary: "Read this document",
      responses: describeResponses(200, { type: "object" }, [429]),
    },
  },
};
