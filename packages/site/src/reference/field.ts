import { escapeHtml } from "../config/markup.js";
import { html, openFold, type Part, type State, type Token } from "./tokens.js";

/** The tokens of a row with two cells, and where the content of each cell stands among them. */
const ROW = { length: 8, name: 2, value: 5 };
/** A cell with more lines or links than this is folded. */
const MOST_ITEMS = 8;

/**
 * Lays out a field or a shared type, up to the fields inside it. Its type, presence and sensitivity move from the
 * table to badges, and its example stands beside the rest.
 */
export function layOutField(state: State, { tokens }: Part): Token[] {
  const [heading, body] = [tokens.slice(0, 3), tokens.slice(3)];
  // A field that several alternatives of a union have is described once for each.
  const variants: Token[][] = [[]];
  for (const [at, token] of body.entries()) {
    variants.at(-1)?.push(token);
    const isLast = token.type === "fence" || (token.type === "table_close" && body[at + 1]?.type !== "fence");
    if (isLast && at < body.length - 1) variants.push([]);
  }
  return variants.flatMap((variant, at) => {
    const { badges, rest } = takeBadges(state, variant);
    return [
      html(state, '<div class="variant"><div class="about"><div class="title">'),
      ...(at === 0 ? heading : []),
      ...badges,
      html(state, "</div>"),
      ...rest.filter(({ type }) => type !== "fence"),
      html(state, "</div>"),
      ...rest.filter(({ type }) => type === "fence"),
      html(state, "</div>"),
    ];
  });
}

/** Gives a field's heading the level of its depth, and sets the path to it apart, which the outline then leaves out. */
export function nestHeading(state: State, { tokens: [open, inline, close] }: Part, depth: number): void {
  if (!open || !close || depth === 0) return;
  open.tag = `h${Math.min(4 + depth, 6)}`;
  close.tag = open.tag;
  const title = inline?.children?.[0];
  const start = title?.type === "code_inline" ? title.content.lastIndexOf(".") + 1 : 0;
  if (!title || start === 0) return;
  const path = Object.assign(new state.Token("code_inline", "code", 0), {
    content: title.content.slice(0, start),
  });
  path.attrSet("class", "ignore-header");
  title.content = title.content.slice(start);
  inline?.children?.unshift(path);
}

function takeBadges(state: State, tokens: readonly Token[]): { badges: Token[]; rest: Token[] } {
  const badges: Token[] = [];
  const taken = new Set<Token>();
  const badge = (kind: string): Token =>
    html(state, `<span class="badge ${escapeHtml(kind)}">${escapeHtml(kind)}</span>`);
  for (const [at, token] of tokens.entries()) {
    const row = token.type === "tr_open" ? tokens.slice(at, at + ROW.length) : [];
    const [name, cell] = [row[ROW.name]?.content, row[ROW.value]];
    if (!cell) continue;
    if (name === "Type") badges.push(html(state, '<span class="type">'), cell, html(state, "</span>"));
    if (name === "Sensitivity" || name === "Deprecated")
      badges.push(badge(name === "Deprecated" ? "deprecated" : cell.content));
    if (name === "Required") badges.push(badge(cell.content.startsWith("yes") ? "required" : "optional"));
    // A second line under "Required" says what `null` means, which no badge does.
    const isTaken =
      name === "Type" || name === "Sensitivity" || (name === "Required" && !cell.content.includes("<br>"));
    if (isTaken) for (const each of row) taken.add(each);
    else foldCell(state, name, cell);
  }
  return { badges, rest: tokens.filter((token) => !taken.has(token)) };
}

function foldCell(state: State, name: string | undefined, { children }: Token): void {
  const count = (test: (token: Token) => boolean): number => children?.filter(test).length ?? 0;
  const links = count(({ type }) => type === "link_open");
  const isLong =
    count(({ content }) => content === "<br>") > MOST_ITEMS ||
    count(({ type }) => type === "code_inline") > 3 * MOST_ITEMS;
  if (!isLong && links <= (name === "Rules" ? 3 : MOST_ITEMS)) return;
  children?.unshift(
    html(state, openFold(links > 1 ? `Show all ${links}` : "Show all", "cell"), "html_inline"),
  );
  children?.push(html(state, "</details>", "html_inline"));
}
