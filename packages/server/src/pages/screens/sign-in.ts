import { html } from "hono/html";
import { findCaller } from "../../access/api-keys.js";
import { admit } from "../../http/api.js";
import { identifyClient, type RequestContext, type Service } from "../../http/context.js";
import { Problem } from "../../problem.js";
import { type Answer, readPosted } from "../exchange.js";
import { renderAlert } from "../markup/elements.js";
import { BASE, HOME, readText, type View } from "../page.js";
import { endSession, findSession, startSession } from "../sessions.js";

/** Signing in leads only to one of these pages, whatever the form says. */
const OWN_PATH = new RegExp(`^${BASE}/[!-~]*$`);

/**
 * Asks for a key, in the place of a page that needs one.
 *
 * @param next The path of that page.
 * @param complaint What was wrong with the key that was given.
 */
export function showSignIn(
  context: RequestContext,
  { rates }: Service,
  next: string,
  complaint?: string,
): View {
  rates.count(identifyClient(context));
  const problem = new Problem("unauthenticated", complaint ?? "Sign in.");
  const body = html`${complaint && renderAlert(problem)}
    <form class="card narrow" method="post" action="${BASE}/sign-in">
      <input type="hidden" name="next" value="${next}">
      <div class="field">
        <label for="key">API key</label>
        <p class="hint" id="key-hint">The issuer gave you this key. It starts with beltic_.</p>
        <input type="password" id="key" name="key" aria-describedby="key-hint" autocomplete="current-password" required autofocus>
      </div>
      <button class="primary">Sign in</button>
    </form>`;
  return { title: "Sign in", body, problem };
}

export const signIn: Answer = async (context, service) => {
  const posted = await readPosted(context);
  const wanted = readText(posted, "next");
  const next = OWN_PATH.test(wanted) ? wanted : HOME;
  const caller = await service.backend.read((reading) => findCaller(reading, readText(posted, "key").trim()));
  if (!caller) return showSignIn(context, service, next, "That key is unknown, or it has been revoked.");
  await startSession(context, service, admit(context, service, caller));
  return { redirect: next };
};

export const signOut: Answer = async (context, service) => {
  const { caller } = await findSession(context, service);
  if (!caller) return showSignIn(context, service, HOME);
  admit(context, service, caller);
  await endSession(context, service);
  return { redirect: HOME };
};
