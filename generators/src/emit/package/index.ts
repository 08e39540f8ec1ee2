import type { LinkedPlan } from "../../plan/index.js";
import { emitDisclosureMaps } from "../disclosure/index.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { printJson } from "../schemas/file.js";
import { emitSchemas } from "../schemas/index.js";
import { emitTypes } from "../typescript/types/index.js";
import { emitValidators } from "../typescript/validators/index.js";
import { compileModules } from "./code.js";
import { printEntry } from "./entry.js";
import { buildManifest, ENTRIES, type Manifest } from "./manifest.js";
import { printReadme } from "./readme.js";

interface PackageOptions {
  readonly name: string;
  /** The `package.json` that is there already. */
  readonly earlier: Manifest | undefined;
}

/** Makes a package that needs no build step: its `package.json`, and its other files. */
export function emitPackage(
  plan: LinkedPlan,
  projectContext: EmitContext,
  { name, earlier }: PackageOptions,
): { manifest: Manifest; files: OutputFile[] } {
  // The package is laid out in one way, wherever the project sends its other outputs.
  const context: EmitContext = { ...projectContext, schemaFileNames: "id", typesModule: "../types/index.js" };
  const moveTo = (folder: string, files: readonly OutputFile[]): OutputFile[] =>
    files.map(({ path, content }) => ({ path: `${folder}/${path}`, content }));

  const validators = emitValidators(plan, context);
  const modules = [
    printEntry(plan, validators.find(({ path }) => path === "index.ts")?.content ?? "", context),
    ...moveTo("types", emitTypes(plan, context)),
    ...moveTo("validators", validators),
  ];
  const entries = Object.values(ENTRIES).map((module) => `${module}.ts`);
  const documents = [...emitSchemas(plan, context), ...emitDisclosureMaps(plan, context)];
  const scope = "cjs/package.json";
  return {
    manifest: buildManifest(name, documents.map(({ path }) => path).sort(), earlier),
    files: [
      printReadme(plan, name, context),
      ...documents,
      ...compileModules(modules, entries, context),
      {
        path: scope,
        content: printJson({
          "//": header(scope, "the spec", context),
          type: "commonjs",
          sideEffects: false,
        }),
      },
    ],
  };
}
