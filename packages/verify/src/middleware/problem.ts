import { AGENT_HEADER, DEVELOPER_HEADER, TAG } from "../http/protocol.js";
import { CODES } from "../results/codes.js";
import { REQUEST_CODES, type RequestFinding } from "../results/request-results.js";

/** The answer to a request that is refused. */
export interface Problem {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
}

const FORBIDDEN = [403, "Forbidden"] as const;
const BROKEN = [500, "Internal Server Error"] as const;
const UNAVAILABLE = [503, "Service Unavailable"] as const;

const STATUSES: Readonly<Record<string, readonly [number, string]>> = {
  "malformed-request": [400, "Bad Request"],
  "body-too-large": [413, "Content Too Large"],
  replayed: [429, "Too Many Requests"],
  "body-unreadable": BROKEN,
  "internal-error": BROKEN,
  "keys-unavailable": UNAVAILABLE,
  "status-unknown": UNAVAILABLE,
  "directory-unavailable": UNAVAILABLE,
  "developer-unavailable": UNAVAILABLE,
  "replay-unknown": UNAVAILABLE,
};

const MEANINGS: Readonly<Record<string, string>> = {
  ...CODES,
  ...REQUEST_CODES,
  "invalid-credential": "The credential does not have the structure of its spec, or breaks one of its rules.",
};

/** The codes whose messages speak only of the request's own signature. */
const QUOTABLE = ["malformed-request", "signature-incomplete", "signature-expired", "bad-request-signature"];

/** Writes an RFC 9457 problem. A message, a path or a rule's id could give a restricted value away, so none is sent. */
export function toProblem(errors: readonly RequestFinding[], hasBody: boolean): Problem {
  const findings = errors.map(({ step, code: own, credential, message }) => {
    const code = step === "schema" && own !== "internal-error" ? "invalid-credential" : own;
    return { step, code, credential, detail: chooseDetail(code, message) };
  });
  const [{ code = "internal-error", ...first } = {}] = findings;
  const [status, title] = STATUSES[code] ?? FORBIDDEN;
  const headers: Problem["headers"] = {
    "content-type": "application/problem+json",
    "cache-control": "no-store",
  };
  if (status === 403) headers["accept-signature"] = askForSignature(hasBody);
  if (status === 503) headers["retry-after"] = "30";
  return { status, headers, body: JSON.stringify({ type: "about:blank", title, status, code, ...first }) };
}

/** What a message adds after its code's meaning is advice for the server's owner, and can name a path behind a proxy. */
function chooseDetail(code: string, message: string): string | undefined {
  const meaning = MEANINGS[code];
  return meaning && QUOTABLE.includes(code) && !message.startsWith(meaning) ? message : meaning;
}

function askForSignature(hasBody: boolean): string {
  const names = [
    "@method",
    "@authority",
    "@path",
    "@query",
    ...(hasBody ? ["content-digest"] : []),
    AGENT_HEADER,
    DEVELOPER_HEADER,
  ];
  return `sig1=(${names.map((name) => `"${name}"`).join(" ")});created;expires;tag="${TAG}"`;
}
