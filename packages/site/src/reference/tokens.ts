import type { MarkdownRenderer } from "vitepress";

export type State = Parameters<Parameters<MarkdownRenderer["core"]["ruler"]["push"]>[1]>[0];
export type Token = State["tokens"][number];

/** A heading, with all that stands under it before the next heading. */
export interface Part {
  /** 0 for what stands before the first heading. */
  readonly level: number;
  readonly id: string;
  readonly tokens: Token[];
  /** What the generator says of a field in the comment above it. */
  readonly facets?: { readonly sensitivity: string; readonly profiles: string } | undefined;
}

const FACETS = /^<!-- sensitivity: (.*); profiles: (.*) -->\s*$/;

export function splitAtHeadings(tokens: readonly Token[]): Part[] {
  const parts: Part[] = [{ level: 0, id: "", tokens: [] }];
  let facets: Part["facets"];
  for (const token of tokens) {
    const [comment, sensitivity = "", profiles = ""] =
      (token.type === "html_block" && FACETS.exec(token.content)) || [];
    if (token.type === "heading_open")
      parts.push({ level: Number(token.tag.slice(1)), id: token.attrGet("id") ?? "", tokens: [], facets });
    if (!comment) parts.at(-1)?.tokens.push(token);
    facets = comment ? { sensitivity, profiles } : undefined;
  }
  return parts;
}

export function html(
  state: State,
  content: string,
  type: "html_block" | "html_inline" = "html_block",
): Token {
  return Object.assign(new state.Token(type, "", 0), { content });
}

/** Gives the start of a fold. `</details>` ends it. */
export function openFold(summary: string, className: string): string {
  return `<details class="${className}"><summary>${summary}</summary>`;
}
