import { html } from "hono/html";
import { hasRole } from "../../access/roles.js";
import { APPLICATION_STATUSES, listApplications } from "../../operations/applications/read.js";
import { linkOlder, renderStatus, renderTable, renderTime } from "../markup/elements.js";
import { BASE, type Page, readOption } from "../page.js";

/** An applicant's own applications, and for a reviewer the queue. */
export const applicationsPage: Page = {
  path: "/applications",
  role: "applicant",
  async answer(visit) {
    const { caller, query } = visit;
    const isReviewer = hasRole(caller, "reviewer");
    const chosen = readOption(query, "status") ?? (isReviewer ? "pending" : "all");
    const status = APPLICATION_STATUSES.find((each) => each === chosen);
    const { items, next } = await listApplications(visit, { status, cursor: readOption(query, "cursor") });

    const tabs = [...APPLICATION_STATUSES, "all"].map(
      (each) =>
        html`<a href="?status=${each}" aria-current="${String(each === (status ?? "all"))}">${each}</a>`,
    );
    const rows = items.map((item) => {
      const step = isReviewer && item.status === "pending" ? "/review" : "";
      return [
        html`<a href="${BASE}/applications/${item.id}${step}">${item.type}${item.renews && " renewal"}</a>`,
        html`<bdi>${item.applicant}</bdi>`,
        renderTime(item.submittedAt),
        [
          renderStatus(item.status),
          item.credentialStatus &&
            item.credentialStatus !== "active" && [" ", renderStatus(item.credentialStatus)],
        ],
      ];
    });
    const list =
      rows.length > 0
        ? renderTable(["Application", "Applicant", "Submitted", "Status"], rows)
        : html`<p class="empty">There are no ${status} applications.</p>`;
    return {
      title: isReviewer ? "Applications" : "Your applications",
      body: html`<div class="bar">
          <nav class="tabs" aria-label="Status">${tabs}</nav>
          ${!isReviewer && html`<a class="button primary" href="${BASE}/apply">Apply for a credential</a>`}
        </div>
        <div class="card">${list}</div>${linkOlder(query, next)}`,
    };
  },
};
