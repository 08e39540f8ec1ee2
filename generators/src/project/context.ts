import { RUNTIME_SOURCES } from "@beltic/core/runtime-files";
import { locateAsset, readAssets } from "../assets.js";
import type { EmitContext } from "../emit/output.js";
import { relativePath } from "./paths.js";
import type { Project } from "./project.js";

/** Gathers a project's settings for the generators, with the files of this package that they need. */
export function emitContext({
  command,
  schemaFileNames,
  baseUrl,
  typesModule,
  validatorsModule,
  python,
  outputs,
}: Omit<Project, "spec" | "outputs" | "configured"> & Partial<Pick<Project, "outputs">>): EmitContext {
  const templates = [...readAssets(locateAsset("templates/"), ".hbs")].map(
    ([name, text]) => [name.slice(0, -".hbs".length), text] as const,
  );
  return {
    command,
    schemaFileNames,
    baseUrl,
    typesModule,
    validatorsModule,
    pythonPackage: python?.package,
    schemasFromDocs: outputs ? relativePath(outputs.docs, outputs.schemas) : "../schemas",
    runtime: readAssets(RUNTIME_SOURCES, ".ts"),
    templates: new Map(templates),
  };
}
