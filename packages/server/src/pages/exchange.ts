import { html } from "hono/html";
import { readBody } from "../http/body.js";
import type { RequestContext, Service } from "../http/context.js";
import { describeFailure } from "../log.js";
import { Problem, toProblem } from "../problem.js";
import { PAGE_HEADERS, renderDocument } from "./markup/document.js";
import { renderAlert } from "./markup/elements.js";
import { HOME, type Outcome } from "./page.js";
import { demandSameOrigin } from "./sessions.js";

export type Answer = (context: RequestContext, service: Service) => Promise<Outcome>;

const MAX_CONTROLS = 10_000;

/** Answers a browser's request. Whatever goes wrong, the answer is a page. */
export async function respond(context: RequestContext, service: Service, answer: Answer): Promise<Response> {
  let outcome: Outcome;
  try {
    if (context.req.method === "POST") demandSameOrigin(context, service);
    outcome = await answer(context, service);
  } catch (error) {
    const problem = toProblem(error);
    if (problem.status >= 500) service.log({ event: "failure", cause: describeFailure(error) });
    const body = html`${renderAlert(problem)}<p><a href="${HOME}">Go to the applications</a></p>`;
    outcome = { title: problem.status === 404 ? "Not found" : "That did not work", body, problem };
  }

  if ("redirect" in outcome) return context.body(null, 303, { ...PAGE_HEADERS, location: outcome.redirect });
  if ("download" in outcome)
    return context.body(outcome.token, 200, {
      ...PAGE_HEADERS,
      "content-type": "application/jwt",
      "content-disposition": `attachment; filename="${outcome.download}.jwt"`,
    });
  const { problem } = outcome;
  // The request's line in the log takes its code from here.
  context.error = problem;
  const page = renderDocument(outcome, service, context.get("caller"), context.req.path);
  return context.html(page, problem?.status ?? 200, { ...PAGE_HEADERS, ...problem?.extras.headers });
}

/** Reads what a form sent, within the limit on bodies. */
export async function readPosted({ env, req }: RequestContext): Promise<FormData> {
  const headers = { "content-type": req.header("content-type") ?? "" };
  const posted = await new Response(await readBody(env.incoming), { headers })
    .formData()
    .catch(() => undefined);
  if (!posted) throw new Problem("invalid-option", "The body is not that of a form.");
  if ([...posted.keys()].length <= MAX_CONTROLS) return posted;
  throw new Problem("too-large", `A form may have ${MAX_CONTROLS} answers. Upload the manifest as a file.`);
}
