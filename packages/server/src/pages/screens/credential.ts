import { html } from "hono/html";
import { getCredential, readHistory } from "../../operations/credentials.js";
import { Problem } from "../../problem.js";
import { findFormOfType, toInput } from "../form/questions.js";
import {
  linkCredential,
  linkOlder,
  renderFacts,
  renderFolded,
  renderSection,
  renderStatus,
  renderTable,
  renderTime,
  renderToken,
} from "../markup/elements.js";
import { renderValue } from "../markup/values.js";
import { BASE, type Page, readOption } from "../page.js";
import { linkActions } from "./actions.js";

/** A credential, with its history and what can be done to it. */
export const credentialPage: Page = {
  path: "/credentials/:id",
  role: "reviewer",
  async answer(visit) {
    const { caller, query, service } = visit;
    const credential = await getCredential(visit, { id: visit.id });
    const { id, type, subject, applicant, fields, token } = credential;
    const history = await readHistory(visit, { id, cursor: readOption(query, "cursor") });
    const facts = renderFacts([
      ["Status", renderStatus(credential.status)],
      ["Id", html`<span class="id">${id}</span>`],
      ["Subject", subject && renderValue(subject)],
      ["Applicant", applicant && renderValue(applicant)],
      ["Mail goes to", credential.email],
      ["Developer", linkCredential(credential.developer)],
      ["Issued", renderTime(credential.issuedAt)],
      ["Expires", renderTime(credential.expiresAt)],
      ["Renewed by", linkCredential(credential.renewedBy)],
      ["Overlap ends", renderTime(credential.overlapEndsAt)],
    ]);
    const rows = history.items.map(({ at, action, actor, reason }) => [
      action,
      renderTime(at),
      renderValue(actor),
      renderValue(reason),
    ]);
    return {
      title: `Credential of type ${type}`,
      body: html`<div class="card">${facts}<p class="buttons">${linkActions(credential, caller)}</p></div>
        ${credential.erased && html`<p class="notice">Its fields and its token have been erased.</p>`}
        ${renderSection("History", [renderTable(["Action", "When", "By", "Reason"], rows), linkOlder(query, history.next)])}
        ${fields && renderFolded("Fields", renderValue(fields, toInput(findFormOfType(service, type)?.questions)))}
        ${token && renderFolded("Token", renderToken(token, `${BASE}/credentials/${id}`))}`,
    };
  },
};

export const credentialTokenPage: Page = {
  path: "/credentials/:id/token",
  role: "reviewer",
  async answer(visit) {
    const { id, token } = await getCredential(visit, { id: visit.id });
    if (token) return { download: id, token };
    throw new Problem("erased", "This credential's token has been erased.");
  },
};
