import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { type Folders, linkedPlaces, pathIn, readProse } from "./repository.js";

const HIGHLIGHTED = new Set(["yaml", "yml", "json", "ts", "js", "sql", "hbs", "vue"]);

function listing(file: string): string {
  const source = readFileSync(file, "utf8");
  const language = extname(file).slice(1);
  const fence = "`".repeat(Math.max(2, ...(source.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${HIGHLIGHTED.has(language) ? language : "text"}\n${source.trimEnd()}\n${fence}`;
}

function renderPage(file: string, { repository }: Folders): string {
  const { markdown, from } = readProse(file) ?? { markdown: listing(file), from: file };
  const title = markdown.startsWith("# ") ? "" : `# \`${pathIn(repository, file)}\`\n\n`;
  const frontmatter = { from: pathIn(repository, from), prev: false, next: false };
  return `---\n${JSON.stringify(frontmatter)}\n---\n\n${title}${markdown}\n`;
}

/** A page of VitePress's dynamic route `source/[path].md`. */
export interface SourcePage {
  readonly params: { readonly path: string };
  readonly content: string;
}

/**
 * Makes a page for each file and folder of the repository that the site's pages link to.
 *
 * @example
 * ```ts
 * // source/[path].paths.ts, beside a source/[path].md that holds <!-- @content -->
 * export default { paths: () => listSourcePages({ pages, repository }) };
 * ```
 */
export function listSourcePages(folders: Folders): SourcePage[] {
  return linkedPlaces(folders)
    .filter(({ kind }) => kind === "source")
    .map(({ url, file }) => ({
      params: { path: url.slice("/source/".length, -".html".length) },
      content: renderPage(file, folders),
    }));
}
