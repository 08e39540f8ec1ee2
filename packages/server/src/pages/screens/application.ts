import { readPath } from "@beltic/core/definitions";
import type { JsonObject } from "@beltic/core/runtime";
import type { CredentialSummary } from "@beltic/issuer";
import { summarise } from "@beltic/issuer/internal";
import type { Input } from "@beltic/verify/forms";
import { html } from "hono/html";
import { hasRole } from "../../access/roles.js";
import type { Change } from "../../operations/applications/changes.js";
import { getApplication } from "../../operations/applications/read.js";
import type { Application } from "../../operations/applications/records.js";
import { Problem } from "../../problem.js";
import { findFormOfType, toInput } from "../form/questions.js";
import {
  type Content,
  linkCredential,
  type Markup,
  renderFacts,
  renderFindings,
  renderFolded,
  renderSection,
  renderStatus,
  renderTable,
  renderTime,
  renderToken,
} from "../markup/elements.js";
import { followPath, renderValue } from "../markup/values.js";
import { BASE, type Page, type Visit } from "../page.js";

/** What stands in the way of an approval, and no field of the reviewer's form can mend. */
const OBSTACLES = ["changed-since-review", "subject-has-credential", "developer-unfit", "wrong-state"];

/** An application's state, and the credential that it became. */
export const applicationPage: Page = {
  path: "/applications/:id",
  role: "applicant",
  async answer(visit) {
    const { backend, caller, id } = visit;
    const application = await getApplication(visit, { id });
    const { status, credential: issued, type } = application;
    const credential = await backend.read(async (transaction) => {
      const record = issued === undefined ? undefined : await transaction.findCredential(issued);
      return record && summarise(record, transaction.now);
    });
    const withdrawal = credential && (await readWithdrawalReason(visit, credential));
    const isOwn = application.applicant === caller.name;
    const next = [
      status === "pending" &&
        (hasRole(caller, "reviewer")
          ? html`<p><a class="button primary" href="${BASE}/applications/${application.id}/review">Review</a></p>`
          : html`<p class="notice">This application is waiting for a reviewer. The token will be here once it is approved.</p>`),
      status === "rejected" &&
        isOwn &&
        html`<p><a class="button" href="${BASE}/apply/${type}${findFormOfType(visit.service, type) ? "" : "/upload"}?from=${application.id}">Edit and apply again</a></p>`,
      credential && renderCredential(visit, application, credential, withdrawal),
    ];
    return {
      title: `${application.renews ? "Renewal" : "Application"} for ${type}`,
      body: renderApplication(visit, application, next),
    };
  },
};

export const applicationTokenPage: Page = {
  path: "/applications/:id/token",
  role: "applicant",
  async answer(visit) {
    const { credential, token } = await getApplication(visit, { id: visit.id });
    if (credential && token) return { download: credential, token };
    throw new Problem("not-found", "This application has no token.");
  },
};

/**
 * Shows an application. Of a renewal it shows what changed, and folds the rest away.
 *
 * @param next What the reader can do with it, which comes before the manifest.
 */
export function renderApplication(visit: Visit, application: Application, next?: Content): Markup {
  const { manifest, claims = {}, findings = [], changes, form, reason } = application;
  const input = toInput(findFormOfType(visit.service, application.type)?.questions);
  const facts = renderFacts([
    ["Status", renderStatus(application.status)],
    ["Reason", reason && renderValue(reason)],
    ["Applicant", renderValue(application.applicant)],
    ["Submitted", renderTime(application.submittedAt)],
    [
      "Decided",
      application.decidedAt &&
        html`${renderTime(application.decidedAt)} by ${renderValue(application.decidedBy)}`,
    ],
    ["Renews", showCredentialId(visit, application.renews)],
    ["Mail goes to", application.email],
    ["Selective disclosure", form?.sdJwt && "Yes"],
    ["Audience", form?.audience && renderValue(form.audience)],
    ["Holder's key", form?.holder && renderValue(form.holder)],
  ]);
  const warnings = renderFindings([
    // The warnings are about what was submitted, and the reviewer may have mended them since.
    ...findings.filter(({ code }) => code !== "set-by-reviewer" && application.status !== "approved"),
    ...(application.awaiting ?? []).filter(({ code }) => OBSTACLES.includes(code)),
  ]);
  const claimed = html`<p class="hint">A reviewer sets these fields. A claim is not copied into the credential by itself.</p>
    ${renderValue(claims, input)}`;
  return html`<div class="card">${facts}</div>
    ${next}
    ${application.erased && html`<p class="notice">The manifest has been erased.</p>`}
    ${warnings && html`<section class="notice warn"><h2>Warnings</h2>${warnings}</section>`}
    ${changes && renderSection("What changed", renderChanges([...changes, ...(application.claimedChanges ?? [])], claims, input))}
    ${manifest && renderFolded("Manifest", renderValue(manifest, input), !changes)}
    ${Object.keys(claims).length > 0 && renderFolded("Claims", claimed)}`;
}

function renderChanges(changes: readonly Change[], claims: JsonObject, whole: Input): Markup {
  const rows = changes.map(({ field, before, after }) => {
    const path = field.split(".");
    const { label, input } = followPath(whole, path);
    const note =
      readPath(claims, path) !== undefined &&
      html`<br><small>A claim, which counts only if a reviewer uses it</small>`;
    return [[label, note], renderValue(before, input), renderValue(after, input)];
  });
  return rows.length > 0
    ? renderTable(["Field", "Before", "After"], rows)
    : html`<p>Nothing has changed.</p>`;
}

/** Reads why a credential is suspended or revoked, as its holder was told by mail. */
async function readWithdrawalReason(
  { backend }: Visit,
  { id, status }: CredentialSummary,
): Promise<string | undefined> {
  if (status !== "suspended" && status !== "revoked") return undefined;
  const action = status === "revoked" ? "revoke" : "suspend";
  return (await backend.pageLog({ credential: id, action, limit: 1 })).items[0]?.reason;
}

function renderCredential(
  visit: Visit,
  { id, applicant, token }: Application,
  credential: CredentialSummary,
  reason: string | undefined,
): Markup {
  const { status, renewedBy, expiresAt, overlapEndsAt } = credential;
  const isRenewable =
    applicant === visit.caller.name && !renewedBy && token && (status === "active" || status === "expired");
  return renderSection("Credential", [
    renderFacts([
      ["Status", renderStatus(status)],
      ["Reason", reason && renderValue(reason)],
      ["Id", showCredentialId(visit, credential.id)],
      [renewedBy ? "Valid until" : "Expires", renderTime(overlapEndsAt ?? expiresAt)],
      ["Renewed by", showCredentialId(visit, renewedBy)],
    ]),
    renewedBy &&
      html`<p class="notice warn">This credential has been renewed. Use the token of its renewal.</p>`,
    token && status !== "revoked" && renderToken(token, `${BASE}/applications/${id}`),
    isRenewable && html`<p><a href="${BASE}/renew?credential=${credential.id}">Apply for its renewal</a></p>`,
  ]);
}

function showCredentialId({ caller }: Visit, id: string | undefined): Content {
  return hasRole(caller, "reviewer") ? linkCredential(id) : id && html`<span class="id">${id}</span>`;
}
