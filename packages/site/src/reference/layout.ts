// A credential's page is plain Markdown, for GitHub's sake. Here it gets the columns, folds and filter of a site.
import type { MarkdownEnv, MarkdownRenderer } from "vitepress";
import { escapeHtml } from "../config/markup.js";
import { layOutField, nestHeading } from "./field.js";
import { html, openFold, type Part, type State, splitAtHeadings, type Token } from "./tokens.js";

/** More shared types or rules than this are folded. */
const MOST_UNFOLDED = 3;

/** Lays out the generated pages of credentials. Their headings must have their ids by then. */
export function layOutReference(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("reference", (state) => {
    if (!(state.env as Partial<MarkdownEnv>).relativePath?.startsWith("reference/")) return;
    state.tokens = groupFrom(splitAtHeadings(state.tokens), ({ level }) => level === 2).flatMap((parts) => {
      if (parts[0]?.tokens.some(isProgram)) return layOutOpening(state, parts[0]);
      return parts.some(({ facets }) => facets) ? layOutFields(state, parts) : foldEntries(state, parts);
    });
  });
}

/** Starts a new group at each part that passes a test. */
function groupFrom(parts: readonly Part[], isStart: (part: Part) => boolean): Part[][] {
  const groups: Part[][] = [];
  for (const part of parts) {
    if (groups.length === 0 || isStart(part)) groups.push([]);
    groups.at(-1)?.push(part);
  }
  return groups;
}

function isProgram({ type, info }: Token): boolean {
  return type === "fence" && info.startsWith("ts");
}

/** Puts the sample beside the code that validates it. */
function layOutOpening(state: State, { tokens }: Part): Token[] {
  const code = tokens.findIndex(isProgram);
  // A heading and a paragraph are three tokens each.
  return [
    ...tokens.slice(0, 3),
    html(state, '<div class="opening"><div class="sample">'),
    ...tokens.slice(3, code - 3),
    html(state, "</div><div>"),
    ...tokens.slice(code - 3, -3),
    html(state, "</div></div>"),
    ...tokens.slice(-3),
  ];
}

function layOutFields(state: State, [start, ...parts]: readonly Part[]): Token[] {
  return [
    ...(start?.tokens ?? []),
    html(state, '<div class="fields"><FieldFilter />'),
    ...groupFrom(parts, ({ level }) => level === 3).flatMap(([category, ...fields]) => [
      html(state, '<div class="category">'),
      ...(category?.tokens ?? []),
      ...nestFields(state, fields, 0),
      html(state, "</div>"),
    ]),
    html(state, "</div>"),
  ];
}

/** Folds the fields inside each field. An anchor has a dot for each level of depth. */
function nestFields(state: State, parts: readonly Part[], depth: number): Token[] {
  const isAtDepth = (level: number) => (part: Part) => part.id.split(".").length === level + 1;
  return groupFrom(parts, isAtDepth(depth)).flatMap(([field, ...inner]) => {
    if (!field) return [];
    nestHeading(state, field, depth);
    const { sensitivity = "", profiles = "" } = field.facets ?? {};
    const count = inner.filter(isAtDepth(depth + 1)).length;
    const fold = openFold(count === 1 ? "1 field inside" : `${count} fields inside`, "inner");
    return [
      html(
        state,
        `<div class="entry" data-sensitivity="${escapeHtml(sensitivity)}" data-profiles="${escapeHtml(profiles)}">`,
      ),
      ...layOutField(state, field),
      ...(count > 0
        ? [html(state, fold), ...nestFields(state, inner, depth + 1), html(state, "</details>")]
        : []),
      html(state, "</div>"),
    ];
  });
}

/** Folds the shared types or the rules with which a section ends, and keeps them out of the outline. */
function foldEntries(state: State, parts: readonly Part[]): Token[] {
  const entries = parts.filter(({ level }) => level === 4);
  const isTypes = entries[0]?.id.startsWith("type-");
  const laidOut = entries.flatMap((entry) => {
    entry.tokens[0]?.attrJoin("class", "ignore-header");
    const tokens = isTypes ? layOutField(state, entry) : entry.tokens;
    return [html(state, '<div class="entry">'), ...tokens, html(state, "</div>")];
  });
  const fold = openFold(
    `Show the ${entries.length} ${isTypes ? "types" : "rules, each with its examples"}`,
    "entries",
  );
  return [
    ...parts.filter(({ level }) => level !== 4).flatMap(({ tokens }) => tokens),
    ...(entries.length > MOST_UNFOLDED
      ? [html(state, fold), ...laidOut, html(state, "</details>")]
      : laidOut),
  ];
}
