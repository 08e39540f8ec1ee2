// The manual links to files all over the repository, as GitHub wants. The site is served on its own, so it takes
// those files along: JSON as downloads, and the rest as pages under /source/.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import querystring from "node:querystring";

/** Where a site's pages are, and the files that they may link to. */
export interface Folders {
  /** The Markdown pages of the site. */
  readonly pages: string;
  /** The folder out of which no link may lead. */
  readonly repository: string;
}

/** Where the site has a file of the repository. */
export interface Place {
  readonly kind: "page" | "source" | "download";
  readonly file: string;
  /** From the site's base, and not yet percent-encoded. */
  readonly url: string;
}

const NOT_SOURCE = /^(\.|node_modules$|dist$)|\.tsbuildinfo$/;

/** Where a link in the file `from` leads, unless it is not relative or leads to nothing in the repository. */
export function locateLink(href: string, from: string, folders: Folders): Place | undefined {
  if (/^([a-z][\w+.-]*:|[/#]|$)/i.test(href)) return undefined;
  // Unlike `decodeURIComponent`, this takes a stray percent sign, as in a pattern that only looks like a link.
  const file = resolve(dirname(from), querystring.unescape(href.replace(/#.*/, "")));
  const path = pathIn(folders.repository, file);
  if (!path || !existsSync(file)) return undefined;
  const page = pathIn(folders.pages, file);
  if (page !== undefined && (page.endsWith(".md") || existsSync(join(file, "index.md")))) {
    return { kind: "page", file, url: join("/", page, page.endsWith(".md") ? "" : "/").replaceAll(sep, "/") };
  }
  if (/\.(schema|disclosure|conformance)\.json$/.test(path)) {
    return { kind: "download", file, url: `/schemas/${basename(file)}` };
  }
  // Static hosts hide names that start with a dot.
  const route = path.replace(/\.md$/, "").replace(/(^|\/)\./g, "$1dot-");
  return { kind: "source", file, url: `/source/${route}.html` };
}

/** Every file that the pages link to, directly or through a folder or a Markdown file. */
export function linkedPlaces(folders: Folders): Place[] {
  const places = new Map<string, Place>();
  const follow = (markdown: string, from: string): void => {
    for (const [, inline, defined] of markdown.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[.+\]: (\S+)/gm)) {
      const place = locateLink(inline ?? defined ?? "", from, folders);
      if (!place || place.kind === "page" || places.has(place.url)) continue;
      places.set(place.url, place);
      const prose = place.kind === "source" && readProse(place.file);
      if (prose) follow(prose.markdown, prose.from);
    }
  };
  for (const page of listPages(folders.pages)) follow(readFileSync(page, "utf8"), page);
  return [...places.values()];
}

/** A folder or a Markdown file as Markdown, with the file at which its links start. */
export function readProse(file: string): { markdown: string; from: string } | undefined {
  if (!statSync(file).isDirectory()) {
    return file.endsWith(".md") ? { markdown: readFileSync(file, "utf8"), from: file } : undefined;
  }
  const readme = join(file, "README.md");
  if (existsSync(readme)) return readProse(readme);
  const names = readdirSync(file).filter((name) => !NOT_SOURCE.test(name));
  return {
    markdown: names.map((name) => `- [\`${name}\`](./${encodeURIComponent(name)})\n`).join(""),
    from: readme,
  };
}

/** The Markdown files under a folder, without the templates of dynamic routes. */
function listPages(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (NOT_SOURCE.test(entry.name) || entry.name.startsWith("[")) return [];
    const file = join(folder, entry.name);
    return entry.isDirectory() ? listPages(file) : file.endsWith(".md") ? file : [];
  });
}

/** A file's path from a folder, with `/`, if the folder holds it. */
export function pathIn(folder: string, file: string): string | undefined {
  const path = relative(folder, file).replaceAll(sep, "/");
  return path === ".." || path.startsWith("../") ? undefined : path;
}
