import type { Context } from "../context.js";
import type { Finding } from "../generated/index.js";
import { fieldsOf, type JsonObject } from "../generated/runtime/values.js";
import { Unavailable } from "../network/download.js";
import type { TrustedIssuer } from "../options.js";
import { isPending } from "../pending.js";
import { type Findings, finding, Rejection } from "../rejection.js";
import { type Answer, askLegacyList, askStatusList } from "../status/entries.js";
import { mirrored } from "./claims.js";
import type { Token } from "./parse.js";

const MAX_ENTRIES = 16;

/** Entries with these purposes say nothing about whether the credential stands. */
const INFORMATIVE: readonly unknown[] = ["refresh", "message"];

/** A place in the credential that points to a list. */
interface Source {
  readonly path: string;
  readonly purpose?: unknown;
}

/** What came of asking that list. */
interface Reply {
  readonly source: Source;
  readonly answer: Answer | Unavailable;
}

const IN_GOOD_STANDING: Findings = { errors: [], warnings: [] };

/** Step 6: the issuer has neither revoked nor suspended the credential. Not knowing is a result of its own. */
export function checkStatus(
  token: Token,
  issuer: TrustedIssuer,
  context: Context,
  now: number,
): Findings | Promise<Findings> {
  checkStatedStatus(token.body);
  const replies = askAll(token, issuer, context, now);
  const { rejectUnknownStatus } = context.settings;
  if (replies.every((reply): reply is Reply => !isPending(reply)))
    return findingsOf(replies, rejectUnknownStatus);
  return Promise.all(replies).then((all) => findingsOf(all, rejectUnknownStatus));
}

function findingsOf(replies: readonly Reply[], rejectUnknown: boolean): Findings {
  if (replies.every(({ answer }) => "status" in answer && answer.status === "good" && !answer.staleBecause))
    return IN_GOOD_STANDING;
  const found: Record<"revoked" | "suspended" | "unknown" | "stale", Finding[]> = {
    revoked: [],
    suspended: [],
    unknown: [],
    stale: [],
  };
  for (const { source, answer } of replies) {
    const { path, purpose } = source;
    if (answer instanceof Unavailable) {
      const subject = purpose === "revocation" || purpose === "suspension" ? `${purpose} status` : "status";
      found.unknown.push(
        finding("status-unknown", `The credential's ${subject} is unknown: ${answer.message}.`, path),
      );
      continue;
    }
    const { status, staleBecause } = answer;
    if (status !== "good")
      found[status].push(finding(status, `The issuer has ${status} the credential.`, path));
    if (staleBecause)
      found.stale.push(
        finding("status-stale", `An earlier copy of the status list was used: ${staleBecause}.`, path),
      );
  }
  const [withdrawn] = [...found.revoked, ...found.suspended];
  if (withdrawn) return { errors: [withdrawn], warnings: found.stale };
  return rejectUnknown
    ? { errors: found.unknown, warnings: found.stale }
    : { errors: [], warnings: [...found.unknown, ...found.stale] };
}

function checkStatedStatus({ credentialStatus }: JsonObject): void {
  if (typeof credentialStatus !== "string" || credentialStatus === "active") return;
  const code =
    credentialStatus === "revoked" || credentialStatus === "suspended" ? credentialStatus : "not-active";
  throw new Rejection(
    code,
    `The credential says itself that it is ${code.replace("-", " ")}.`,
    "/credentialStatus",
  );
}

/** Status entries are in `status`, or in `credentialStatus` as the W3C has it. Without any, the legacy list decides. */
function askAll(
  token: Token,
  issuer: TrustedIssuer,
  context: Context,
  now: number,
): (Reply | Promise<Reply>)[] {
  const { status, credentialStatus, revocationListUrl: url } = token.body;
  const entries = entriesOf(status, "/status").concat(entriesOf(credentialStatus, "/credentialStatus"));
  if (entries.length > MAX_ENTRIES)
    return [{ source: { path: "/status" }, answer: new Unavailable(`it has over ${MAX_ENTRIES} entries`) }];
  if (entries.length > 0 || typeof url !== "string") {
    return entries.map((source) => replyOf(source, () => askStatusList(source.entry, issuer, context, now)));
  }
  return [replyOf({ path: "/revocationListUrl" }, () => askLegacyList(url, mirrored(token, "jti"), context))];
}

function entriesOf(value: unknown, path: string): (Source & { readonly entry: unknown })[] {
  if (typeof value !== "object" || value === null) return [];
  const placed = (entry: unknown, at: string) => ({
    entry,
    path: at,
    purpose: fieldsOf(entry).statusPurpose,
  });
  const entries = Array.isArray(value)
    ? value.map((entry, index) => placed(entry, `${path}/${index}`))
    : [placed(value, path)];
  return entries.filter(({ purpose }) => !INFORMATIVE.includes(purpose));
}

/** Any error but {@link Unavailable} rejects the reply, and with it the credential. */
function replyOf(source: Source, ask: () => Answer | Promise<Answer>): Reply | Promise<Reply> {
  const unknown = (error: unknown): Reply | Promise<Reply> =>
    error instanceof Unavailable ? { source, answer: error } : Promise.reject(error);
  try {
    const answer = ask();
    return isPending(answer)
      ? answer.then((settled) => ({ source, answer: settled }), unknown)
      : { source, answer };
  } catch (error) {
    return unknown(error);
  }
}
