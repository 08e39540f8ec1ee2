import { readdirSync, readFileSync } from "node:fs";

/** Reads a file that ships with this package. */
export function readAsset(path: string): Buffer {
  return readFileSync(new URL(`../${path}`, import.meta.url));
}

/** Reads the files of a folder that ships with this package, by name. */
export function readAssets(folder: string, extension: string): Map<string, string> {
  const names = readdirSync(new URL(`../${folder}`, import.meta.url)).filter((name) =>
    name.endsWith(extension),
  );
  const read = (name: string): string => readAsset(`${folder}/${name}`).toString().replaceAll("\r\n", "\n");
  return new Map(names.sort().map((name) => [name, read(name)]));
}
