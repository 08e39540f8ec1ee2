// A page for each file and folder of the repository that the manual links to.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { FOLDERS } from "../.vitepress/folders.js";
import { linkedPlaces, pathIn, readProse } from "../.vitepress/repository.js";

const HIGHLIGHTED = new Set(["yaml", "yml", "json", "ts", "js", "sql", "hbs", "vue"]);

function listing(file: string): string {
  const source = readFileSync(file, "utf8");
  const language = extname(file).slice(1);
  const fence = "`".repeat(Math.max(2, ...(source.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${HIGHLIGHTED.has(language) ? language : "text"}\n${source.trimEnd()}\n${fence}`;
}

function renderPage(file: string): string {
  const { markdown, from } = readProse(file) ?? { markdown: listing(file), from: file };
  const title = markdown.startsWith("# ") ? "" : `# \`${pathIn(FOLDERS.repository, file)}\`\n\n`;
  const frontmatter = { from: pathIn(FOLDERS.repository, from), prev: false, next: false };
  return `---\n${JSON.stringify(frontmatter)}\n---\n\n${title}${markdown}\n`;
}

export default {
  paths: () =>
    linkedPlaces(FOLDERS)
      .filter(({ kind }) => kind === "source")
      .map(({ url, file }) => ({
        params: { path: url.slice("/source/".length, -".html".length) },
        content: renderPage(file),
      })),
};
