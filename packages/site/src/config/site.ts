import { posix } from "node:path";
import { slug } from "github-slugger";
import type { DefaultTheme, UserConfig } from "vitepress";
import type { PlaygroundSettings } from "../playground/bundled.js";
import { serveCompiler } from "../playground/compiler-plugin.js";
import { serveData } from "../playground/data-plugin.js";
import { layOutReference } from "../reference/layout.js";
import { mendSearch } from "./accessibility.js";
import { downloads, relink } from "./links.js";
import { adoptAnchors, breakLongNames, escapeHtml, markPropertyTables, showFileNames } from "./markup.js";
import { type Group, listReference } from "./navigation.js";
import type { Folders } from "./repository.js";

/** A site whose pages include the generated reference, in `reference/`, and a `playground.md` with `<Playground />`. */
export interface SiteSettings extends Folders {
  readonly title: string;
  readonly description?: string | undefined;
  /** The path under which the site will be served. Defaults to `SITE_BASE`, or else `/`. */
  readonly base?: string | undefined;
  /** The name of an SVG file in the pages' `public` folder. */
  readonly logo?: string | undefined;
  /** A line of HTML for the foot of the pages. */
  readonly footer?: string | undefined;
  /** The sidebar's groups for the site's own pages. The reference goes before the last. */
  readonly manual?: readonly Group[] | undefined;
  readonly playground: PlaygroundSettings;
}

/** What the theme imports. Vite's server does not look for imports in an installed package. */
const THEME_IMPORTS = [
  ...["definitions", "documents", "keys", "manifests", "runtime", "sd-jwt", "tokens"].map(
    (name) => `@beltic/core/${name}`,
  ),
  "@beltic/generators/internal/run",
  "@beltic/verify",
  "@beltic/verify/forms",
  ...["commands", "language", "lint", "state", "view"].map((name) => `@codemirror/${name}`),
  ...["javascript", "json", "python", "yaml"].map((name) => `@codemirror/lang-${name}`),
  "@lezer/highlight",
  "@scure/base",
];

/**
 * Makes the VitePress config of a site.
 *
 * @example
 * ```ts
 * // docs/.vitepress/config.ts
 * export default defineSite({ title: "Acme", pages, repository, playground: { spec: join(repository, "spec") } });
 * ```
 */
export function defineSite(settings: SiteSettings): UserConfig<DefaultTheme.Config> {
  const {
    title,
    description = "The reference and the playground of a credential spec.",
    logo,
    footer,
    manual = [],
  } = settings;
  const base = posix.join("/", settings.base ?? process.env.SITE_BASE ?? "", "/");
  const reference = listReference(settings.pages);
  const first = manual[0]?.items[0];
  return {
    title,
    description,
    lang: "en-GB",
    base,
    // In a script of its own, no text in the settings can end a `<script>`.
    metaChunk: true,
    // Without an icon, a browser would ask the server's root for one.
    head: [["link", { rel: "icon", type: "image/svg+xml", href: logo ? base + logo : "data:," }]],
    markdown: {
      // The usual two are too pale to read.
      theme: { light: "github-light-high-contrast", dark: "github-dark-default" },
      // The pages are read on GitHub too, so they get its anchors, and neither `{.class}` nor smileys.
      anchor: { slugify: (heading) => slug(heading) },
      attrs: { disable: true },
      config(markdown) {
        markdown.disable("emoji");
        relink(markdown, settings, base);
        adoptAnchors(markdown);
        layOutReference(markdown);
        breakLongNames(markdown);
        markPropertyTables(markdown);
        showFileNames(markdown);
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
      plugins: [downloads(settings, base), serveData(settings), serveCompiler(base), mendSearch()],
      optimizeDeps: {
        exclude: ["@beltic/site"],
        include: THEME_IMPORTS.map((name) => `@beltic/site > ${name}`),
        esbuildOptions: { target: "es2022" },
      },
      ssr: { noExternal: ["@beltic/site"] },
      build: {
        target: "es2022",
        // The playground comes in one piece, with the spec.
        chunkSizeWarningLimit: 3000,
        // Rollup takes a comment in a dependency for a misplaced annotation.
        rollupOptions: {
          onLog: (level, log, report) => log.code === "INVALID_ANNOTATION" || report(level, log),
        },
      },
    },
    // VitePress puts the title into the page's head as it is.
    transformHtml: (html, _file, page) =>
      html.replace(`<title>${page.title}</title>`, () => `<title>${escapeHtml(page.title)}</title>`),
    transformPageData({ relativePath, frontmatter }) {
      // The reference is generated for any reader of Markdown, so it has no front matter of its own.
      if (relativePath.startsWith("reference/"))
        Object.assign(frontmatter, { pageClass: "reference", outline: [2, 6] });
    },
    themeConfig: {
      ...(logo && { logo: { src: `/${logo}`, alt: "" } }),
      nav: [
        ...(first
          ? [{ text: "Manual", link: first.link, activeMatch: "^/(?!reference/|playground|$)" }]
          : []),
        { ...reference, activeMatch: "^/reference/" },
        { text: "Playground", link: "/playground" },
      ],
      sidebar: manual.toSpliced(-1, 0, reference),
      notFound: { quote: "No page has this address. Try the search.", linkLabel: "Take me home" },
      search: { provider: "local", options: { detailedView: true } },
      ...(footer && { footer: { message: footer } }),
    },
  };
}
