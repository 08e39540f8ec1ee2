import { createHash } from "node:crypto";
import { html, raw } from "hono/html";
import { type Caller, hasRole } from "../../access/roles.js";
import type { Service } from "../../http/context.js";
import { SCRIPT } from "../assets/script.js";
import { STYLE } from "../assets/style.js";
import { BASE, HOME, type View } from "../page.js";
import type { Markup } from "./elements.js";

const allow = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

/** The style and the script are in each page, so hosts of two versions can serve one browser. Nothing else may run. */
export const PAGE_HEADERS: Readonly<Record<string, string>> = {
  "content-security-policy": [
    "default-src 'none'",
    `script-src ${allow(SCRIPT)}`,
    `style-src ${allow(STYLE)}`,
    "img-src data:",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "cache-control": "no-store",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

/** Puts a view in the frame that all pages have. */
export function renderDocument(
  { title, body }: View,
  { publicUrl }: Service,
  caller: Caller | undefined,
  path: string,
): Markup {
  const { host } = new URL(publicUrl);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title} · ${host}</title>
        <link rel="icon" href="data:,">
        <style>${raw(STYLE)}</style>
        <script type="module">${raw(SCRIPT)}</script>
      </head>
      <body>
        <header><a class="brand" href="${HOME}">${host}</a>${caller && renderNavigation(caller, path)}</header>
        <main><h1>${title}</h1>${body}</main>
        <div id="trouble" role="alert"></div>
      </body>
    </html>`;
}

function renderNavigation(caller: Caller, path: string): Markup {
  const link = (step: string, text: string): Markup =>
    html`<a href="${BASE}/${step}" aria-current="${path.startsWith(`${BASE}/${step}`) ? "true" : "false"}">${text}</a>`;
  return html`
    <nav aria-label="Sections">
      ${link("applications", "Applications")}
      ${hasRole(caller, "reviewer") && link("credentials", "Credentials")}
      ${link("apply", "Apply")}
    </nav>
    <form method="post" action="${BASE}/sign-out">
      <span><bdi>${caller.name}</bdi> · ${caller.role}</span> <button class="quiet">Sign out</button>
    </form>`;
}
