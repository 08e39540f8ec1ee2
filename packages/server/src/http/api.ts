import { OptionError } from "@beltic/core/errors";
import { judgedLater, plainObject } from "@beltic/core/options";
import { type JsonObject, parseInstant } from "@beltic/core/runtime";
import { findCaller } from "../access/api-keys.js";
import { type Caller, demandRole } from "../access/roles.js";
import { hashSecret } from "../access/secrets.js";
import type { Call } from "../operations/operation.js";
import { Problem, refuseParameter } from "../problem.js";
import { parseBody, readBody } from "./body.js";
import { identifyClient, type RequestContext, type Service } from "./context.js";
import { type Answer, answerOnce, checkIdempotencyKey, findAnswer, nameAnswer } from "./idempotency.js";
import type { Parameters } from "./parameters.js";
import { respond } from "./responses.js";
import type { Route } from "./routes.js";

/** Makes the handler of a route: it finds the caller, reads the input, and answers with the operation's result. */
export function handleRoute(route: Route, service: Service): (context: RequestContext) => Promise<Response> {
  const { method, operation, takes = {}, needs, creates } = route;
  const { backend } = service;
  const checkNames = plainObject(
    Object.fromEntries(Object.keys(takes).map((name) => [name, judgedLater])),
    needs,
  );
  function readMembers(context: RequestContext, bytes: Buffer | undefined): JsonObject {
    let members: JsonObject = {};
    try {
      members = bytes ? parseBody(bytes) : parseQuery(context.req.queries(), takes);
      checkNames(members, []);
      return members;
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      const isBare = "manifest" in takes && members.manifest === undefined;
      throw refuseParameter(error, isBare ? ' Send a manifest as {"manifest": …}.' : "");
    }
  }

  return async (context) => {
    const { incoming } = context.env;
    const apiKey = /^Bearer +(\S+)$/i.exec(incoming.headers.authorization ?? "")?.[1];
    const retryKey = method === "POST" ? incoming.headers["idempotency-key"]?.toString() : undefined;
    const name = apiKey && retryKey && nameAnswer(apiKey, retryKey);
    // One transaction for both, since every request pays for it.
    const [found, stored] = apiKey
      ? await backend.read((reading) =>
          Promise.all([findCaller(reading, apiKey), name ? findAnswer(reading, name) : undefined]),
        )
      : [];
    const caller = admit(context, service, found);
    demandRole(caller, operation.role);
    if (retryKey !== undefined) checkIdempotencyKey(retryKey);

    const bytes = method === "POST" ? await readBody(incoming) : undefined;
    const run = (call: Call): Promise<object> => {
      const members = readMembers(context, bytes);
      // An operation checks the types of its own input.
      return operation(call, { ...members, ...context.req.param() } as never);
    };
    const call = { backend, caller };
    const answer: Answer =
      name && bytes
        ? await answerOnce(call, { name, request: hashSecret(context.req.path, bytes), stored }, run)
        : { body: JSON.stringify(await run(call)), isReplayed: false };
    return respond(creates ? 201 : 200, answer.body, {
      ...(creates && { location: `${creates}/${JSON.parse(answer.body).id}` }),
      ...(answer.isReplayed && { "idempotent-replayed": "true" }),
    });
  };
}

/** Counts a request against its caller's rate, and refuses it if no valid key came with it. */
export function admit(context: RequestContext, { rates }: Service, caller: Caller | undefined): Caller {
  context.set("caller", caller);
  rates.count(caller ?? identifyClient(context));
  if (caller) return caller;
  throw new Problem("unauthenticated", "Send a valid API key, in the header Authorization: Bearer KEY.", {
    headers: { "www-authenticate": "Bearer" },
  });
}

function parseQuery(query: Readonly<Record<string, string[]>>, takes: Parameters): JsonObject {
  const parse = (name: string, [text = "", second]: string[]): unknown => {
    if (second !== undefined) throw new OptionError([name], "is given twice.");
    if (takes[name]?.type === "integer" && /^\d+$/.test(text)) return Number(text);
    if (takes[name]?.format !== "date-time") return text;
    const instant = parseInstant(text);
    if (!Number.isNaN(instant)) return new Date(instant);
    throw new OptionError([name], "must be a date or a time, such as 2026-12-01 or 2026-12-01T09:00:00Z.");
  };
  return Object.fromEntries(Object.entries(query).map(([name, texts]) => [name, parse(name, texts)]));
}
