import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/** Locates a file or a folder that ships with this package. */
export function locateOwn(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** Locates the folder of one of this package's dependencies, wherever the package manager has put it. */
export function locatePackage(name: string): string {
  return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}
