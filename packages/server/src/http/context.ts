import type { Backend } from "@beltic/issuer/internal";
import type { Form } from "@beltic/verify/forms";
import type { HttpBindings } from "@hono/node-server";
import type { Context } from "hono";
import type { RateLimiter } from "../access/rates.js";
import type { Caller } from "../access/roles.js";
import type { Log } from "../log.js";

/** What every handler works with. */
export interface Service {
  readonly backend: Backend;
  readonly did: string;
  /** Where clients reach the service, with no slash at the end. */
  readonly publicUrl: string;
  /** The forms of the credentials that are not Beltic's. */
  readonly forms: readonly Form[];
  readonly rates: RateLimiter;
  readonly log: Log;
}

export interface Environment {
  readonly Bindings: HttpBindings;
  /** For the request's line in the log. */
  readonly Variables: { caller?: Caller; route?: string };
}

export type RequestContext = Context<Environment>;

/** Gives the name under which a client with no valid key is counted. */
export function identifyClient({ env }: RequestContext): string {
  return `address ${env.incoming.socket.remoteAddress}`;
}
