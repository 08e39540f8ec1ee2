import { existsSync } from "node:fs";
import { register } from "node:module";
import { isAbsolute, join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { resolve as resolveImport } from "import-meta-resolve";
import { PLUGIN_MODULE } from "../../assets.js";
import type { GeneratorDefinition } from "../../emit/generator.js";
import { ProjectError } from "../../project-error.js";

const INTERFACE = "@beltic/generators/plugin";

/**
 * Imports a plug-in, as a module in the folder `root` would.
 *
 * @throws {@link ProjectError} when it is missing, fails as it loads, or exports no generator.
 */
export async function loadPlugin(
  module: string,
  root: string,
): Promise<{ readonly generator: GeneratorDefinition; readonly url: string }> {
  const refuse = (reason: string, cause?: unknown): ProjectError =>
    new ProjectError(`Cannot load the plug-in ${module}: ${reason}`, { cause });
  const isPath = isAbsolute(module) || /^\.\.?[/\\]/.test(module);
  const path = resolve(root, module);
  if (isPath && !existsSync(path)) throw refuse(`there is no file ${path}.`);
  const url = isPath ? pathToFileURL(path).href : findImport(module, pathToFileURL(join(root, sep)).href);
  if (url === undefined) {
    throw refuse(`no package in ${root} provides it. Install it, or start a file's path with "./".`);
  }
  if (findImport(INTERFACE, url) === undefined) lendInterface();

  const loaded: { readonly default?: unknown } = await import(url).catch((error: unknown) => {
    throw refuse(describeThrown(error, url), error);
  });
  // TypeScript's CommonJS output keeps the default export one level down.
  const generator = [loaded.default, Object(loaded.default).default].find(isGenerator);
  if (!generator) throw refuse("its default export must be an object with a name and an emit function.");
  return { generator, url };
}

/** Words what a plug-in threw, with the place in its module when the stack has one. */
export function describeThrown(error: unknown, url: string): string {
  if (!(error instanceof Error))
    return typeof error === "string" ? error : "it threw a value that is no Error.";
  const { pathname } = new URL(url);
  const frame = error.stack?.split("\n").find((line) => /^\s+at /.test(line) && line.includes(pathname));
  return frame ? `${error.message}\n${frame.trim()}` : error.message;
}

function isGenerator(value: unknown): value is GeneratorDefinition {
  const { name, emit }: Record<string, unknown> = Object(value);
  return typeof name === "string" && name !== "" && typeof emit === "function";
}

function findImport(specifier: string, parent: string): string | undefined {
  try {
    const url = resolveImport(specifier, parent);
    return url.startsWith("file:") ? url : undefined;
  } catch {
    return undefined;
  }
}

let isLent = false;

/** Lets plug-ins import our own copy of the interface, in a project that has the command but not this package. */
function lendInterface(): void {
  if (isLent) return;
  isLent = true;
  const hook = `export const resolve = async (name, context, next) => {
    try {
      return await next(name, context);
    } catch (error) {
      if (name !== ${JSON.stringify(INTERFACE)}) throw error;
      return next(${JSON.stringify(PLUGIN_MODULE)}, context);
    }
  };`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
}
