import { callback, plainObject } from "@beltic/core/options";
import {
  AGENT_CHECKS,
  type AgentOptions,
  type Identity,
  openIdentity,
  SIGNING_HEADERS,
  signAs,
} from "./sign-request.js";

export interface AgentFetchOptions extends AgentOptions {
  /** Sends each request. Defaults to the global `fetch`. */
  readonly fetch?: ((request: Request) => Response | Promise<Response>) | undefined;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;
const BODY_HEADERS = [
  "content-type",
  "content-length",
  "content-encoding",
  "content-language",
  "content-location",
];
const PRIVATE_HEADERS = [...SIGNING_HEADERS, "authorization", "proxy-authorization", "cookie", "host"];

/**
 * Makes a `fetch` that signs each request as an agent. A redirect within the origin is signed afresh. Once a redirect
 * has left the origin, no credential and no signature is sent, even if a later one leads back.
 *
 * @throws `OptionError` for an option that is unknown or wrong.
 *
 * @example
 * ```ts
 * const agentFetch = createAgentFetch({ key, agent: agentToken, developer: developerToken });
 * const response = await agentFetch("https://shop.example/orders", { method: "POST", body });
 * ```
 */
export function createAgentFetch(
  options: AgentFetchOptions,
): (input: string | URL | Request, init?: RequestInit) => Promise<Response> {
  plainObject({ ...AGENT_CHECKS, fetch: callback }, ["key", "agent"])(options, []);
  const send = options.fetch ?? ((request) => globalThis.fetch(request));
  let identity: Promise<Identity> | undefined;

  return async (input, init) => {
    identity ??= openIdentity(options);
    let request = new Request(input, init);
    const { origin } = new URL(request.url);
    let isAtOrigin = true;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await send(
        isAtOrigin
          ? await signAs(await identity, request, options)
          : new Request(request.clone(), { redirect: "manual" }),
      );
      const location = REDIRECTS.includes(response.status) ? response.headers.get("location") : null;
      if (location === null || request.redirect !== "follow")
        return redirects === 0 ? response : Object.defineProperty(response, "redirected", { value: true });
      response.body?.cancel().catch(() => undefined);
      const target = new URL(location, request.url);
      isAtOrigin &&= target.origin === origin;
      request = await redirect(request, response.status, target, isAtOrigin);
    }
    throw new TypeError(`The server redirected more than ${MAX_REDIRECTS} times.`);
  };
}

/** Makes the request that follows a redirect, by the rules of the Fetch standard. */
async function redirect(
  request: Request,
  status: number,
  target: URL,
  isAtOrigin: boolean,
): Promise<Request> {
  if (!/^https?:$/.test(target.protocol))
    throw new TypeError("The server redirected to a URL that is not HTTP.");
  const { method, signal } = request;
  const becomesGet = status === 303 ? method !== "HEAD" : status <= 302 && method === "POST";
  const headers = new Headers(request.headers);
  for (const name of [...(becomesGet ? BODY_HEADERS : []), ...(isAtOrigin ? [] : PRIVATE_HEADERS)])
    headers.delete(name);
  const body = becomesGet ? null : request.body && (await request.arrayBuffer());
  return new Request(target, { method: becomesGet ? "GET" : method, headers, body, signal });
}
