/** The contents of a `package.json`. */
export type Manifest = Readonly<Record<string, unknown>>;

export const FIRST_VERSION = "0.1.0";

/** The module behind each subpath, without its folder and its ending. */
export const ENTRIES = { ".": "index", "./forms": "validators/forms" } as const;

/**
 * Makes the package's `package.json`. The keys that say how to load it are ours. Every other key of an earlier
 * manifest is its owner's and stays, the version above all.
 *
 * @param documents The paths of the JSON files that the package serves.
 */
export function buildManifest(
  name: string,
  documents: readonly string[],
  earlier: Manifest | undefined,
): Manifest {
  const start = earlier ?? {
    name,
    version: undefined,
    // It names no credential, since it is written once and the spec goes on changing.
    description: "Validators, types and JSON Schemas of credentials.",
    engines: { node: ">=20.19" },
  };
  const locate = (module: string): object => ({ types: `./${module}.d.ts`, default: `./${module}.js` });
  const code = Object.entries(ENTRIES).map(([subpath, module]) => [
    subpath,
    { import: locate(`esm/${module}`), require: locate(`cjs/${module}`) },
  ]);
  const files = [...documents, "package.json"].map((path) => [`./${path}`, `./${path}`]);
  return {
    ...start,
    name,
    version: earlier?.version ?? FIRST_VERSION,
    type: "module",
    sideEffects: false,
    exports: Object.fromEntries([...code, ...files]),
    // These three are for tools that do not read `exports`.
    main: `./cjs/${ENTRIES["."]}.js`,
    types: `./cjs/${ENTRIES["."]}.d.ts`,
    typesVersions: { "*": { forms: [`./cjs/${ENTRIES["./forms"]}.d.ts`] } },
    files: ["esm", "cjs", ...documents, "CHANGELOG.md"],
  };
}
