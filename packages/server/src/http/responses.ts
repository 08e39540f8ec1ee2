import { STATUS_CODES } from "node:http";
import type { Problem } from "../problem.js";

type Headers = Readonly<Record<string, string>>;

/** Answers with text that no cache may keep, and that no browser may take for a page. */
export function respond(status: number, body: string, headers: Headers = {}): Response {
  return new Response(body, {
    status,
    headers: {
      "content-type": "application/json",
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
      ...headers,
    },
  });
}

/** Answers with a problem, as RFC 9457 lays it out. */
export function respondWithProblem({
  status,
  code,
  message,
  extras: { findings, headers },
}: Problem): Response {
  const body = { type: "about:blank", title: STATUS_CODES[status], status, code, detail: message, findings };
  return respond(status, JSON.stringify(body), { "content-type": "application/problem+json", ...headers });
}
