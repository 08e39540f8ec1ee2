import { type LinkedPlan, listed } from "../../plan/index.js";

/** The contents of a `package.json`. */
export type Manifest = Readonly<Record<string, unknown>>;

/** The module behind each subpath, without its folder and its ending. */
export const ENTRIES = { ".": "index", "./forms": "validators/forms" } as const;

/**
 * Makes the package's `package.json`. The keys that say how to load it are ours. Every other key of an earlier
 * manifest is its owner's and stays, the version above all.
 *
 * @param documents The paths of the JSON files that the package serves.
 */
export function buildManifest(
  plan: LinkedPlan,
  name: string,
  documents: readonly string[],
  earlier: Manifest | undefined,
): Manifest {
  const subjects = listed([...new Set(plan.credentials.map((credential) => credential.name))], "and");
  const start = earlier ?? {
    name,
    version: undefined,
    description: `Validators, types and JSON Schemas of ${subjects}.`,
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
    version: earlier?.version ?? "0.1.0",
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
