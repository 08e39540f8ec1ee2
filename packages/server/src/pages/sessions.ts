import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { Caller } from "../access/roles.js";
import { hashSecret, makeSecret } from "../access/secrets.js";
import type { RequestContext, Service } from "../http/context.js";
import { Problem } from "../problem.js";
import { HOUR } from "../time.js";

// A session is a row in the store, so every host knows it. The browser holds a random secret, and never the API key.

const SESSION_HOURS = 12;
const COOKIE = "beltic-session";

/** Finds who is signed in, if anyone is, and the store's time. A session ends with its key. */
export function findSession(
  context: RequestContext,
  { backend }: Service,
): Promise<{ caller: Caller | undefined; now: Date }> {
  const hash = readSessionHash(context);
  return backend.read(async ({ db, now }) => ({
    now: new Date(now),
    caller: await db
      .selectFrom("sessions")
      .innerJoin("api_keys", "api_keys.id", "sessions.api_key")
      .select(["id", "name", "role"])
      .where("sessions.hash", "=", hash)
      .where("expires_at", ">", now)
      .where("revoked_at", "is", null)
      .executeTakeFirst(),
  }));
}

export async function startSession(
  context: RequestContext,
  { backend }: Service,
  caller: Caller,
): Promise<void> {
  const secret = makeSecret(32);
  await backend.write(async ({ db, defer, now }) => {
    const row = { hash: hashSecret(secret), api_key: caller.id, expires_at: now + SESSION_HOURS * HOUR };
    defer(db.insertInto("sessions").values(row));
  });
  setCookie(context, COOKIE, secret, { ...choosePrefix(context), httpOnly: true, sameSite: "Lax" });
}

export async function endSession(context: RequestContext, { backend }: Service): Promise<void> {
  const hash = readSessionHash(context);
  await backend.write(async ({ db, defer }) => defer(db.deleteFrom("sessions").where("hash", "=", hash)));
  deleteCookie(context, COOKIE, choosePrefix(context));
}

/** Refuses a form that a page of another origin sent. A browser sets both headers itself, and no page can change them. */
export function demandSameOrigin({ req }: RequestContext, { publicUrl }: Service): void {
  const [site, origin] = [req.header("sec-fetch-site"), req.header("origin")];
  // Browsers leave the first out over plain HTTP to another machine.
  if (site ? site === "same-origin" : origin === publicUrl || origin === new URL(req.url).origin) return;
  throw new Problem("forbidden", "This form was sent from another site, so nothing was done.");
}

function readSessionHash(context: RequestContext): string {
  return hashSecret(getCookie(context, COOKIE, "host") ?? getCookie(context, COOKIE) ?? "");
}

/** Binds the cookie to HTTPS and to this host. A proxy ends the TLS, so only the browser's origin tells of it. */
function choosePrefix({ req }: RequestContext): { prefix?: "host" } {
  return req.header("origin")?.startsWith("https:") ? { prefix: "host" } : {};
}
