/** @typedef {import("./modules.js").Module} Module */

/** These headings name no export. As labels, they stay out of the search results. */
const LABELS =
  /^(?:<a id="constructor.*\n\n)?#{4,} (Call Signature|Constructor|Type Literal|Indexable|Implements|Parameters|Returns|Throws|Examples?|Extends|Extended by|Properties|Methods|Type Declaration|Union Members|See|Deprecated)$/gm;
/** Sections that only repeat what a signature says. */
const REPEATS =
  /^#{4,} (Type Parameters|Inherited from|Overrides|Constructors)\n[\s\S]*?(?=^#|^\*\*\*$|^<a id|(?![\s\S]))/gm;

/**
 * Makes TypeDoc's page of a module fit the site.
 * @param {string} markdown
 * @param {Module} module
 */
export function polishPage(markdown, { specifier, summary }) {
  const body = markdown
    .replace(/^# .*\n/m, "")
    .replace(REPEATS, "")
    .replace(/^\*\*\*\n/gm, "")
    .replace(LABELS, '<p class="label">$1</p>')
    .replace(/^##### /gm, "#### ")
    .replace(/^## References$/m, "## Also exported here");
  const settings = "pageClass: api\noutline: [2, 3]\nprev: { text: API reference, link: /api/ }\nnext: false";
  return `---\n${settings}\n---\n\n# ${specifier}\n\n${summary}\n${body}`;
}

/**
 * Writes the page that lists each module, with what a program can call there.
 * @param {{ module: Module, markdown: string }[]} pages
 */
export function printIndex(pages) {
  const sections = pages.map(({ module: { specifier, page, summary }, markdown }) => {
    const calls = [...markdown.matchAll(/^<a id="(.+)"><\/a>\n\n### (\w+)\(\)$/gm)].map(
      ([, anchor, name]) => `[\`${name}\`](./${page}.md#${anchor})`,
    );
    return `## [${specifier}](./${page}.md)\n\n${summary}\n\n${calls.join(" ")}\n`;
  });
  const opening =
    "These are the modules that a program can import, with their functions. A module's page also has its classes, constants and types.";
  return [`---\npageClass: api\n---\n\n# API reference\n\n${opening}\n`, ...sections].join("\n");
}
