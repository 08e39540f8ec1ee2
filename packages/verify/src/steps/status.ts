import type { Finding } from "../generated/index.js";
import { Unavailable } from "../network/download.js";
import { type Findings, finding } from "../results/rejection.js";
import { type Answer, ask, type Question } from "../status/ask.js";
import { prepareEntryQuestion, prepareLegacyQuestion } from "../status/entries.js";
import { findSources, type Source } from "../status/sources.js";
import type { Context } from "../verifier/context.js";
import type { TrustedIssuer } from "../verifier/options.js";
import { readMirroredField } from "./claims.js";
import type { Token } from "./parse.js";
import { isPending } from "./pending.js";

const MAX_ENTRIES = 16;

/** What came of asking a list. */
interface Reply {
  readonly source: Pick<Source, "path" | "purpose" | "replaces">;
  readonly answer: Answer | Unavailable;
}

/** What to ask one list about a credential, or why it cannot be asked. Neither changes, so it is kept with the token. */
export type Inquiry =
  | { readonly source: Reply["source"]; readonly question: Question<unknown> }
  | { readonly source: Reply["source"]; readonly question?: undefined; readonly answer: Unavailable };

const IN_GOOD_STANDING: Findings = { errors: [], warnings: [] };

/** Works out which lists to ask about a credential (the first half of step 6). */
export function prepareInquiries(token: Token, issuer: TrustedIssuer, context: Context): Inquiry[] {
  const inquiries: Inquiry[] = [];
  let entries = 0;
  for (const source of findSources(token)) {
    if (source.kind === "legacy") inquiries.push(prepareLegacy(source, token, context));
    else if (++entries <= MAX_ENTRIES)
      inquiries.push(prepare(source, () => prepareEntryQuestion(source.value, issuer, context)));
  }
  if (entries > MAX_ENTRIES)
    inquiries.push({
      source: { path: "/status" },
      answer: new Unavailable(`it has over ${MAX_ENTRIES} entries`),
    });
  return inquiries;
}

function prepareLegacy(source: Pick<Source, "value" | "path">, token: Token, context: Context): Inquiry {
  return prepare(source, () =>
    prepareLegacyQuestion(source.value, readMirroredField(token, "jti") ?? token.claims.jti, context),
  );
}

function prepare(source: Inquiry["source"], makeQuestion: () => Question<unknown>): Inquiry {
  try {
    return { source, question: makeQuestion() };
  } catch (error) {
    if (error instanceof Unavailable) return { source, answer: error };
    throw error;
  }
}

/**
 * Checks that the issuer has neither revoked nor suspended the credential (the second half of step 6). Not knowing is a
 * result of its own.
 */
export function checkStatus(
  inquiries: readonly Inquiry[],
  token: Token,
  context: Context,
  now: number,
): Findings | Promise<Findings> {
  const replies = inquiries.map((inquiry) => inquire(inquiry, context, now));
  if (replies.every((reply): reply is Reply => !isPending(reply)))
    return conclude(replies, token, context, now);
  return Promise.all(replies).then((all) => conclude(all, token, context, now));
}

function conclude(
  replies: readonly Reply[],
  token: Token,
  context: Context,
  now: number,
): Findings | Promise<Findings> {
  const { rejectUnknownStatus } = context.settings;
  const findings = judgeReplies(replies, rejectUnknownStatus);
  if (findings === IN_GOOD_STANDING || findings.errors.length > 0) return findings;

  // The credential is about to pass with no word from its revocation list, so the legacy list gets its say after all.
  const fallbacks = replies
    .filter(({ source, answer }) => answer instanceof Unavailable && source.replaces !== undefined)
    .map(({ source }) => ({ value: source.replaces, path: source.path && "/revocationListUrl" }))
    .map((source) => inquire(prepareLegacy(source, token, context), context, now));
  if (fallbacks.length === 0) return findings;
  return Promise.all(fallbacks).then((more) =>
    judgeReplies([...replies, ...more.filter(({ answer }) => "status" in answer)], rejectUnknownStatus),
  );
}

function judgeReplies(replies: readonly Reply[], rejectUnknown: boolean): Findings {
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

/**
 * Asks one source for a credential's status. Any error but {@link Unavailable} rejects the reply, and with it the
 * credential.
 */
function inquire(inquiry: Inquiry, context: Context, now: number): Reply | Promise<Reply> {
  if (!inquiry.question) return inquiry;
  const { source, question } = inquiry;
  const unknown = (error: unknown): Reply | Promise<Reply> =>
    error instanceof Unavailable ? { source, answer: error } : Promise.reject(error);
  try {
    const answer = ask(question, context, now);
    return isPending(answer)
      ? answer.then((settled) => ({ source, answer: settled }), unknown)
      : { source, answer };
  } catch (error) {
    return unknown(error);
  }
}
