import { escapeHtml } from "../config/markup.js";
import { html, openFold, type Part, type State, type Token } from "./tokens.js";

/** A row of a table of properties. */
interface Row {
  readonly name: string;
  readonly cell: Token;
  readonly tokens: readonly Token[];
}

/** The rows that a reader needs to write a value. The others are about its handling, and are folded. */
const UP_FRONT = ["Part of", "Required", "Limits", "Deprecated", "Used by"];
/** The rows that a badge, or the fold of inner fields, stands for. */
const REPLACED = ["Type", "Sensitivity", "Fields"];
/** A cell with more lines than this is folded, and so is one with four times as many values. */
const MOST_LINES = 10;

/**
 * Lays out a field or a shared type, up to the fields inside it. Its type, presence and sensitivity move from the
 * table to badges, and its example stands beside the rest.
 */
export function layOutField(state: State, { tokens }: Part): Token[] {
  const laidOut: Token[] = [];
  // A field that several alternatives of a union have is described once for each: text, a table and an example.
  let [heading, rest] = [tokens.slice(0, 3), tokens.slice(3)];
  for (let end = findTableEnd(rest); end > 0; end = findTableEnd(rest)) {
    const start = rest.findIndex(({ type }) => type === "table_open");
    const rows = readRows(rest.slice(start, end));
    const example = rest.slice(end, end + 1).filter(({ type }) => type === "fence");
    laidOut.push(
      html(state, '<div class="variant"><div class="about"><div class="title">'),
      ...heading,
      ...rows.flatMap((row) => makeBadge(state, row)),
      html(state, "</div>"),
      ...rest.slice(0, start),
      ...layOutRows(state, rows),
      html(state, "</div>"),
      ...example,
      html(state, "</div>"),
    );
    [heading, rest] = [[], rest.slice(end + example.length)];
  }
  return [...laidOut, ...heading, ...rest];
}

/** Gives a field's heading the level of its depth, and sets the path to it apart, which the outline then leaves out. */
export function nestHeading(state: State, { tokens: [open, inline, close] }: Part, depth: number): void {
  if (!open || !close || depth === 0) return;
  open.tag = `h${Math.min(4 + depth, 6)}`;
  close.tag = open.tag;
  const title = inline?.children?.[0];
  const start = title?.type === "code_inline" ? title.content.lastIndexOf(".") + 1 : 0;
  if (!title || start === 0) return;
  const path = new state.Token("code_inline", "code", 0);
  path.attrSet("class", "ignore-header");
  [path.content, title.content] = [title.content.slice(0, start), title.content.slice(start)];
  inline?.children?.unshift(path);
}

function findTableEnd(tokens: readonly Token[]): number {
  return tokens.findIndex(({ type }) => type === "table_close") + 1;
}

function readRows(table: readonly Token[]): Row[] {
  return table.flatMap((token, at) => {
    const tokens = token.type === "tr_open" ? table.slice(at, at + 8) : [];
    const [, first, name, , , cell] = tokens;
    return first?.type === "td_open" && name && cell ? { name: name.content, cell, tokens } : [];
  });
}

function makeBadge(state: State, { name, cell }: Row): Token[] {
  if (name === "Type") return [html(state, '<span class="type">'), cell, html(state, "</span>")];
  const words: Readonly<Record<string, string>> = {
    Required: cell.content.startsWith("yes") ? "required" : "optional",
    Sensitivity: escapeHtml(cell.content),
    Deprecated: "deprecated",
  };
  return words[name] ? [html(state, `<span class="badge ${words[name]}">${words[name]}</span>`)] : [];
}

function layOutRows(state: State, all: readonly Row[]): Token[] {
  // A second line under "Required" says what `null` means, which no badge does.
  const rows = all.filter(({ name, cell }) =>
    name === "Required" ? cell.content.includes("<br>") : !REPLACED.includes(name),
  );
  for (const { cell } of rows) foldCell(state, cell);
  const table = (some: readonly Row[]): Token[] =>
    some.length === 0
      ? []
      : [
          html(state, '<table class="properties"><tbody>'),
          ...some.flatMap(({ tokens }) => tokens),
          html(state, "</tbody></table>"),
        ];
  const others = rows.filter(({ name }) => !UP_FRONT.includes(name));
  if (others.length < 3) return table(rows);
  const names = escapeHtml(others.map(({ name }) => name).join(" · "));
  return [
    ...table(rows.filter((row) => !others.includes(row))),
    html(state, openFold(names, "more")),
    ...table(others),
    html(state, "</details>"),
  ];
}

function foldCell(state: State, { children }: Token): void {
  const lines = children?.filter(({ content }) => content === "<br>").length ?? 0;
  const values = children?.filter(({ type }) => type === "code_inline").length ?? 0;
  if (lines <= MOST_LINES && values <= 4 * MOST_LINES) return;
  children?.unshift(html(state, openFold("Show the list", "cell"), "html_inline"));
  children?.push(html(state, "</details>", "html_inline"));
}
