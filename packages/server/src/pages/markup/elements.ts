import type { Finding } from "@beltic/verify/validate";
import { html } from "hono/html";
import type { Problem } from "../../problem.js";
import { BASE } from "../page.js";

/** HTML. Only the tag `html` makes it, and that escapes every text that is put in. */
export type Markup = ReturnType<typeof html>;

/** What may stand in markup. `false` and `undefined` leave nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** The problems whose own words are for a program's author. */
const REWORDED: Partial<Record<Problem["code"], string>> = {
  "invalid-credential": "Nothing was saved, because of these errors.",
  "warnings-not-accepted":
    "Nothing was issued, because of these warnings. Mend them, or tick “Accept warnings”.",
  unavailable: "The service cannot do this at the moment. Try again.",
};

/** Says why something was refused, with the problem's findings unless other details are given. */
export function renderAlert(
  { code, message, extras }: Problem,
  details: Content = renderFindings(extras.findings ?? []),
): Markup {
  return html`<div id="alert" class="notice bad" role="alert" tabindex="-1">
    <p>${REWORDED[code] ?? message}</p>${details}
  </div>`;
}

export function renderFindings(findings: readonly Finding[]): Content {
  return renderList(findings.map(({ message }) => message));
}

export function renderList(items: readonly Content[]): Content {
  return items.length > 0 && html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

export function renderSection(title: string, content: Content): Markup {
  return html`<section class="card"><h2>${title}</h2>${content}</section>`;
}

export function renderFolded(title: string, content: Content, isOpen = false): Markup {
  return html`<details class="card" ${isOpen && "open"}><summary>${title}</summary>${content}</details>`;
}

export function renderStatus(status: string): Markup {
  return html`<span class="status ${status}">${status}</span>`;
}

export function renderTime(time: string | undefined): Content {
  return time && html`<time datetime="${time}">${time.slice(0, 10)} ${time.slice(11, 16)} UTC</time>`;
}

export function linkCredential(id: string | undefined): Content {
  return id && html`<a class="id" href="${BASE}/credentials/${id}">${id}</a>`;
}

/** Lists names with their values, but for those that have none. */
export function renderFacts(facts: readonly (readonly [name: string, value: Content])[]): Markup {
  const known = facts.filter(([, value]) => value !== undefined && value !== false);
  return html`<dl>${known.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

/** Makes a table, whose rows become cards on a narrow screen. */
export function renderTable(columns: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const renderCell = (cell: Content, index: number): Markup =>
    html`<td data-column="${columns[index]}"><div>${cell}</div></td>`;
  return html`<table>
    <thead><tr>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => html`<tr>${cells.map(renderCell)}</tr>`)}</tbody>
  </table>`;
}

/** Links to the next page of a list, with the same filters. */
export function linkOlder(query: URLSearchParams, next: string | undefined): Content {
  const older = next && new URLSearchParams({ ...Object.fromEntries(query), cursor: next });
  return older && html`<p><a class="button" href="?${older.toString()}">Older</a></p>`;
}

export function renderToken(token: string, path: string): Markup {
  return html`<textarea class="code" rows="4" readonly aria-label="Token">${token}</textarea>
    <p><a class="button primary" href="${path}/token">Download the token</a></p>`;
}
