import type { Context } from "../context.js";
import type { Finding } from "../generated/index.js";
import { type JsonObject, valueAt } from "../generated/runtime/values.js";
import { Unavailable } from "../network/download.js";
import type { TrustedIssuer } from "../options.js";
import { type Findings, finding, Rejection } from "../rejection.js";
import { type Answer, askLegacyList, askStatusList } from "../status/entries.js";
import { mirrored } from "./claims.js";
import type { Token } from "./parse.js";

const MOST_ENTRIES = 16;

/** Entries with these purposes say nothing about whether the credential stands. */
const INFORMATIVE: readonly unknown[] = ["refresh", "message"];

interface Question {
  readonly path: string;
  readonly ask: () => Promise<Answer>;
}

/** Step 6: the issuer has neither revoked nor suspended the credential. Not knowing is a result of its own. */
export async function checkStatus(
  token: Token,
  issuer: TrustedIssuer,
  context: Context,
  now: number,
): Promise<Findings> {
  checkStatedStatus(token.body);
  const questions = questionsOf(token, issuer, context, now);
  const answers = await Promise.allSettled(questions.map(({ ask }) => ask()));

  const found: Record<"revoked" | "suspended" | "unknown" | "stale", Finding[]> = {
    revoked: [],
    suspended: [],
    unknown: [],
    stale: [],
  };
  for (const [index, answer] of answers.entries()) {
    const path = questions[index]?.path;
    if (answer.status === "rejected") {
      if (!(answer.reason instanceof Unavailable)) throw answer.reason;
      found.unknown.push(
        finding("status-unknown", `The credential's status is unknown: ${answer.reason.message}.`, path),
      );
      continue;
    }
    const { status, staleBecause } = answer.value;
    if (status !== "good")
      found[status].push(finding(status, `The issuer has ${status} the credential.`, path));
    if (staleBecause)
      found.stale.push(
        finding("status-stale", `An earlier copy of the status list was used: ${staleBecause}.`, path),
      );
  }
  const [withdrawn] = [...found.revoked, ...found.suspended];
  if (withdrawn) return { errors: [withdrawn], warnings: found.stale };
  return context.settings.rejectUnknownStatus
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
function questionsOf(token: Token, issuer: TrustedIssuer, context: Context, now: number): Question[] {
  const { body } = token;
  const questions: Question[] = [];
  for (const field of ["status", "credentialStatus"]) {
    const value = body[field];
    if (typeof value !== "object" || value === null) continue;
    for (const [index, entry] of (Array.isArray(value) ? value : [value]).entries()) {
      if (INFORMATIVE.includes(valueAt(entry, "statusPurpose"))) continue;
      questions.push({
        path: `/${field}${value === entry ? "" : `/${index}`}`,
        ask: () => askStatusList(entry, issuer, context, now),
      });
    }
  }
  if (questions.length > MOST_ENTRIES) {
    return [
      { path: "/status", ask: () => Promise.reject(new Unavailable(`it has over ${MOST_ENTRIES} entries`)) },
    ];
  }
  const url = body.revocationListUrl;
  if (questions.length > 0 || typeof url !== "string") return questions;
  return [{ path: "/revocationListUrl", ask: () => askLegacyList(url, mirrored(token, "jti"), context) }];
}
