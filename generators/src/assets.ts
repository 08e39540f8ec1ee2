import { readdirSync, readFileSync } from "node:fs";

/** Locates a file or a folder that ships with this package. */
export function locateAsset(path: string): URL {
  return new URL(`../${path}`, import.meta.url);
}

/** Reads a file that ships with this package. The loader may use only this, which browser/assets.ts has too. */
export function readAsset(path: string): Buffer {
  return readFileSync(locateAsset(path));
}

/** Reads the text files of a folder that ships with the toolchain, by name. */
export function readAssets(folder: URL, extension: string): Map<string, string> {
  const names = readdirSync(folder).filter((name) => name.endsWith(extension));
  const read = (name: string): string => readFileSync(new URL(name, folder), "utf8").replaceAll("\r\n", "\n");
  return new Map(names.sort().map((name) => [name, read(name)]));
}

/** The compiled module behind `@beltic/generators/plugin`. The command's bundle has it in the same place. */
export const PLUGIN_MODULE: URL = new URL("plugin.js", import.meta.url);
