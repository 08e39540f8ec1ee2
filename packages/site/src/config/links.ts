import { readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { MarkdownEnv, MarkdownRenderer, Plugin } from "vitepress";
import { type Folders, linkedPlaces, locateLink } from "./repository.js";

/** Points each relative link at the place where the site has its target. */
export function relink(markdown: MarkdownRenderer, folders: Folders, base: string): void {
  markdown.core.ruler.push("relink", ({ tokens, env }) => {
    const { path, frontmatter } = env as MarkdownEnv;
    const from = typeof frontmatter?.from === "string" ? join(folders.repository, frontmatter.from) : path;
    for (const link of tokens.flatMap((token) => token.children ?? [])) {
      // A picture's path starts from the file that it was written in, which a page under source/ is not.
      const picture = (from !== path && link.type === "image" && link.attrGet("src")) || "";
      if (/^[\w.][^:]*$/.test(picture))
        link.attrSet("src", relative(dirname(path), join(dirname(from), picture)).replaceAll("\\", "/"));
      const href = (link.type === "link_open" && link.attrGet("href")) || "";
      const place = locateLink(href, from, folders);
      if (!place) continue;
      const url = encodeURI(place.url) + (/#.*/.exec(href)?.[0] ?? "");
      // VitePress adds the base to every link but a download.
      link.attrSet("href", place.kind === "download" ? base + url.slice(1) : url);
      if (place.kind === "download") link.attrSet("download", basename(place.file));
    }
  });
}

/** Serves the linked schemas in development, and writes them into a build. */
export function downloads(folders: Folders, base: string): Plugin {
  const files = () => linkedPlaces(folders).filter(({ kind }) => kind === "download");
  return {
    name: "beltic:downloads",
    configureServer(server) {
      // In development a page names its icon only after the browser has asked for this one.
      server.middlewares.use("/favicon.ico", (_, response) => response.writeHead(204).end());
      server.middlewares.use(`${base}schemas`, (request, response, next) => {
        const place = files().find(({ url }) => encodeURI(url) === `/schemas${request.url}`);
        if (!place) return next();
        response.setHeader("Content-Type", "application/json").end(readFileSync(place.file));
      });
    },
    generateBundle() {
      for (const { url, file } of files()) {
        this.emitFile({ type: "asset", fileName: url.slice(1), source: readFileSync(file) });
      }
    },
  };
}
