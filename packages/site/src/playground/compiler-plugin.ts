import type { Plugin } from "vitepress";
import { bundleCompiler, type CompilerBundle } from "./compiler-bundle.js";

const NAME = "virtual:beltic/compiler";
const ID = `\0${NAME}`;
const FOLDER = "assets/compiler";

/** Serves the compiler's worker in development, writes it into a build, and tells the theme its address. */
export function serveCompiler(base: string): Plugin {
  let made: Promise<CompilerBundle> | undefined;
  const bundle = (): Promise<CompilerBundle> => {
    made ??= bundleCompiler();
    return made;
  };
  return {
    name: "beltic:compiler",
    resolveId: (id) => (id === NAME ? ID : undefined),
    async load(id) {
      return id === ID
        ? `export default ${JSON.stringify(`${base}${FOLDER}/${(await bundle()).entry}`)};`
        : undefined;
    },
    configureServer(server) {
      server.middlewares.use(base + FOLDER, async (request, response, next) => {
        const name = request.url?.slice(1) ?? "";
        const content = (await bundle().catch(() => undefined))?.files.get(name);
        if (!content) return next();
        response.setHeader("Content-Type", name.endsWith(".js") ? "text/javascript" : "application/wasm");
        response.end(content);
      });
    },
    async generateBundle() {
      for (const [name, source] of (await bundle()).files)
        this.emitFile({ type: "asset", fileName: `${FOLDER}/${name}`, source });
    },
  };
}
