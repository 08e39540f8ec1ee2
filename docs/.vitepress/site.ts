import { posix } from "node:path";
import { type DefaultTheme, defineConfig, type UserConfig } from "vitepress";
import { downloads, relink } from "./links.js";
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
      // GitHub reads neither `{.class}` nor VitePress's smileys, and the pages must say the same there.
      attrs: { disable: true },
      emoji: { defs: {}, shortcuts: {} },
      config: (markdown) => relink(markdown, folders, base),
    },
    vite: { plugins: [downloads(folders, base)], build: { target: "es2022", chunkSizeWarningLimit: 1500 } },
    themeConfig: {
      logo: { src: "/logo.svg", alt: "" },
      nav: [
        ...(manual.length > 0 ? [{ text: "Manual", items: manual }] : []),
        { ...reference, activeMatch: "^/reference/" },
        ...playground,
      ],
      sidebar: [...manual, reference],
      search: { provider: "local", options: { detailedView: true } },
      footer: { message: "Licensed under Apache-2.0." },
    },
  });
}
