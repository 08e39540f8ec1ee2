import type { MarkdownRenderer } from "vitepress";

/** Shorter names fit any column whole. */
const LONG_NAME = 20;

/**
 * Gives a heading the id of an `<a id>` that stands just before it. That is the only way to name an anchor on
 * GitHub, and here it makes the heading's permalink and its search result the stable one too.
 */
export function adoptAnchors(markdown: MarkdownRenderer): void {
  markdown.core.ruler.before("anchor", "adopt-anchors", (state) => {
    const { tokens } = state;
    const adopted = new Set<number>();
    for (const [at, token] of tokens.entries()) {
      const id =
        token.type === "heading_open" && /^<a id="([^"]+)"><\/a>$/.exec(tokens[at - 2]?.content ?? "")?.[1];
      if (!id) continue;
      token.attrSet("id", id);
      for (const back of [1, 2, 3]) adopted.add(at - back);
    }
    state.tokens = tokens.filter((_, at) => !adopted.has(at));
  });
}

/** Lets a long name in code wrap between its words, so that one such name does not make a table scroll. */
export function breakLongNames(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  const plain = rules.code_inline;
  rules.code_inline = (tokens, at, ...rest) => {
    const html = plain?.(tokens, at, ...rest) ?? "";
    const name = tokens[at]?.content ?? "";
    if (name.length <= LONG_NAME || !/^[\w./*[\]-]+$/.test(name)) return html;
    return html.replace(name, name.replace(/(?<=\w[./_])|(?<=[a-z])(?=[A-Z][a-z])/g, "<wbr>"));
  };
}

/** Gives the class `properties` to the tables that are headed "Property" and "Value". */
export function markPropertyTables(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  const plain = rules.table_open;
  rules.table_open = (tokens, at, ...rest) => {
    const html = plain?.(tokens, at, ...rest) ?? "<table>";
    const headings = tokens
      .slice(at, at + 12)
      .flatMap(({ type, content }) => (type === "inline" ? content : []));
    return headings.join() === "Property,Value" ? html.replace("<table", '<table class="properties"') : html;
  };
}

/** Shows the file name that a code block has in `title="…"` above the block. */
export function showFileNames(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  const plain = rules.fence;
  rules.fence = (tokens, at, ...rest) => {
    const token = tokens[at];
    const [attribute, name] = /\stitle="([^"]+)"/.exec(token?.info ?? "") ?? [];
    // VitePress would read brackets and braces in the name as its own marks.
    if (token && attribute) token.info = token.info.replace(attribute, "");
    const html = plain?.(tokens, at, ...rest) ?? "";
    return name
      ? `<figure class="file"><figcaption v-pre>${escapeHtml(name)}</figcaption>${html}</figure>`
      : html;
  };
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
