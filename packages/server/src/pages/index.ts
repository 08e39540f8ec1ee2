import type { Hono } from "hono";
import { demandRole } from "../access/roles.js";
import { admit } from "../http/api.js";
import type { Environment, Service } from "../http/context.js";
import { type Answer, readPosted, respond } from "./exchange.js";
import { BASE, HOME, type Page } from "./page.js";
import { ACTION_PAGES } from "./screens/actions.js";
import { applicationPage, applicationTokenPage } from "./screens/application.js";
import { applicationsPage } from "./screens/applications.js";
import { applyPage, choicePage, renewalPage } from "./screens/apply.js";
import { credentialPage, credentialTokenPage } from "./screens/credential.js";
import { credentialsPage } from "./screens/credentials.js";
import { reviewPage } from "./screens/review.js";
import { showSignIn, signIn, signOut } from "./screens/sign-in.js";
import { uploadPage } from "./screens/upload.js";
import { findSession } from "./sessions.js";

/** The pages that need a session. */
export const PAGES: readonly Page[] = [
  choicePage,
  applyPage,
  uploadPage,
  renewalPage,
  applicationsPage,
  applicationPage,
  applicationTokenPage,
  reviewPage,
  credentialsPage,
  credentialPage,
  credentialTokenPage,
  ...ACTION_PAGES,
];

/** Adds the pages for applicants and reviewers. */
export function addPages(app: Hono<Environment>, service: Service): void {
  const add = (methods: string[], path: string, answer: Answer): void =>
    void app.on(methods, BASE + path, (context) => respond(context, service, answer));

  for (const path of ["/", BASE, `${BASE}/`, `${BASE}/sign-in`])
    app.get(path, (context) => context.redirect(HOME));
  add(["POST"], "/sign-in", signIn);
  add(["POST"], "/sign-out", signOut);
  for (const page of PAGES) add(page.takesForm ? ["GET", "POST"] : ["GET"], page.path, guard(page));
}

/** Lets only those who are signed in with the page's role reach it. */
function guard(page: Page): Answer {
  return async (context, service) => {
    const { req } = context;
    const { pathname, search, searchParams: query } = new URL(req.url);
    const { caller, now } = await findSession(context, service);
    if (!caller) return showSignIn(context, service, pathname + search);
    demandRole(admit(context, service, caller), page.role);
    const posted = req.method === "POST" ? await readPosted(context) : undefined;
    return page.answer({
      service,
      backend: service.backend,
      caller,
      now,
      id: req.param("id") ?? "",
      query,
      posted,
    });
  };
}
