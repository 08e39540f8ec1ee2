import { join } from "node:path";
import type { Plugin } from "vitepress";
import { pathIn } from "../config/repository.js";
import type { SiteSettings } from "../config/site.js";
import type { Bundled } from "./bundled.js";
import { gatherData } from "./data.js";

const NAME = "virtual:beltic/playground";
const ID = `\0${NAME}`;

/** Gives the theme the playground's data as a module, and makes that anew when a file behind it changes. */
export function serveData({ title, pages, playground }: SiteSettings): Plugin {
  let data: Promise<Bundled> | undefined;
  return {
    name: "beltic:playground-data",
    resolveId: (id) => (id === NAME ? ID : undefined),
    async load(id) {
      if (id !== ID) return undefined;
      data ??= gatherData(title, pages, playground);
      // Vite replaces `process.env.X` and `import.meta.env` wherever they stand, so a spec's text must not spell them.
      const literal = JSON.stringify(JSON.stringify(await data)).replace(/\.(?=env|meta)/g, "\\u002e");
      return `export default JSON.parse(${literal});`;
    },
    configureServer({ watcher, moduleGraph, ws }) {
      const folders = [playground.spec, join(pages, "reference"), playground.examples ?? []].flat();
      watcher.add(folders).on("all", (_, file) => {
        const module = moduleGraph.getModuleById(ID);
        if (!module || folders.every((folder) => pathIn(folder, file) === undefined)) return;
        data = undefined;
        moduleGraph.invalidateModule(module);
        ws.send({ type: "full-reload", path: "/playground.html" });
      });
    },
  };
}
