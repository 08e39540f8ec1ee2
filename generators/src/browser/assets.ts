// In a bundle for the web this takes the place of ../assets.ts, by the `browser` field of package.json.

/** The files that ship with the compiler. */
export interface Assets {
  /** What the loader reads, by path in the package. */
  readonly files: ReadonlyMap<string, string>;
  /** The sources of each runtime, by file name. */
  readonly typescript: ReadonlyMap<string, string>;
  readonly python: ReadonlyMap<string, string>;
}

let files: Assets["files"] = new Map();

/** Hands the loader its files. In a browser, call this before anything is compiled. */
export function provideAssets(assets: Assets): void {
  files = assets.files;
}

export function readAsset(path: string): Uint8Array {
  const text = files.get(path);
  if (text === undefined) throw new Error(`The compiler was not given its file ${path}.`);
  return new TextEncoder().encode(text);
}
