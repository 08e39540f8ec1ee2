import { posix } from "node:path";
import { slug } from "github-slugger";
import { type DefaultTheme, defineConfig, type UserConfig } from "vitepress";
import { downloads, relink } from "./links.js";
import { adoptAnchors, breakLongNames, markPropertyTables } from "./markup.js";
import { manualGroups, referenceGroup } from "./navigation.js";
import type { Folders } from "./repository.js";

/** The site's settings for a folder of pages. `SITE_BASE` is the path under which it will be served. */
export function siteConfig(folders: Folders): UserConfig<DefaultTheme.Config> {
  const base = posix.join("/", process.env.SITE_BASE ?? "", "/");
  const manual = manualGroups(folders.pages);
  const reference = referenceGroup(folders.pages);
  const playground = manual.flatMap(({ items }) => items).filter(({ link }) => link === "/playground");
  return defineConfig({
    title: "Beltic",
    description: "Describe a credential once, in YAML, and get its schemas, types, validators and docs.",
    lang: "en-GB",
    base,
    head: [["link", { rel: "icon", type: "image/svg+xml", href: `${base}logo.svg` }]],
    markdown: {
      // The pages are read on GitHub too, so they get its anchors, and neither `{.class}` nor smileys.
      anchor: { slugify: (heading) => slug(heading) },
      attrs: { disable: true },
      config(markdown) {
        markdown.disable("emoji");
        relink(markdown, folders, base);
        adoptAnchors(markdown);
        breakLongNames(markdown);
        markPropertyTables(markdown);
      },
    },
    // Search draws its excerpts without the theme's components. Vue would then take `<Playground>` in
    // playground.md for the page itself, and nest it without end. The theme's own components must still find
    // themselves by name: the sidebar and the outline are recursive.
    vue: {
      template: {
        compilerOptions: {
          nodeTransforms: [
            (_, template) => {
              if (template.filename.endsWith(".md")) template.selfName = null;
            },
          ],
        },
      },
    },
    vite: {
      plugins: [downloads(folders, base)],
      build: {
        target: "es2022",
        chunkSizeWarningLimit: 1500,
        // Rollup takes a comment in a dependency for a misplaced annotation.
        rollupOptions: {
          onLog: (level, log, report) => log.code === "INVALID_ANNOTATION" || report(level, log),
        },
      },
    },
    transformPageData({ relativePath, frontmatter }) {
      // The reference is generated for any reader of Markdown, so it has no front matter of its own.
      if (relativePath.startsWith("reference/"))
        Object.assign(frontmatter, { pageClass: "reference", outline: [2, 3] });
    },
    themeConfig: {
      logo: { src: "/logo.svg", alt: "" },
      nav: [
        ...(manual.length > 0 ? [{ text: "Manual", items: manual }] : []),
        { ...reference, activeMatch: "^/reference/" },
        ...playground,
      ],
      sidebar: manual.toSpliced(-1, 0, reference),
      search: { provider: "local", options: { detailedView: true } },
      footer: { message: "Licensed under Apache-2.0." },
    },
  });
}
