import { CREDENTIAL_STATUSES } from "@beltic/issuer/internal";
import { html } from "hono/html";
import { listCredentials } from "../../operations/credentials.js";
import { renderFilter, renderTextBox } from "../markup/controls.js";
import { linkCredential, linkOlder, renderStatus, renderTable, renderTime } from "../markup/elements.js";
import { renderValue } from "../markup/values.js";
import { type Page, readOption } from "../page.js";

/** The search for credentials. */
export const credentialsPage: Page = {
  path: "/credentials",
  role: "reviewer",
  async answer(visit) {
    const { backend, query } = visit;
    const { items, next } = await listCredentials(visit, {
      search: readOption(query, "search"),
      status: CREDENTIAL_STATUSES.find((each) => each === query.get("status")),
      type: readOption(query, "type"),
      cursor: readOption(query, "cursor"),
    });
    const types = backend.definitions.map(({ id }) => id);
    const rows = items.map(({ id, subject, type, expiresAt, status }) => [
      html`${renderValue(subject)}<br>${linkCredential(id)}`,
      type,
      renderTime(expiresAt),
      renderStatus(status),
    ]);
    const list =
      rows.length > 0
        ? renderTable(["Credential", "Type", "Expires", "Status"], rows)
        : html`<p class="empty">No credential matches.</p>`;
    return {
      title: "Credentials",
      body: html`<form class="filters" role="search">
          ${renderTextBox(query, { name: "search", label: "Part of an id or a subject" })}
          ${renderFilter(query, { name: "type", label: "Type" }, types)}
          ${renderFilter(query, { name: "status", label: "Status" }, CREDENTIAL_STATUSES)}
          <button class="primary">Search</button>
        </form>
        <div class="card">${list}</div>${linkOlder(query, next)}`,
    };
  },
};
