import type { EmitContext, OutputFile } from "../emit/output.js";
import { linkPlan, type Plan } from "../plan/index.js";
import type { Assets } from "./assets.js";

export type OutputKind = "schemas" | "types" | "validators" | "python";

/**
 * Makes one output as `beltic generate --python credentials` does. Each emitter is loaded when it is first asked for,
 * since some bring megabytes of libraries.
 *
 * @throws Error when Python cannot have one of the spec's patterns.
 */
export async function emitOutput(plan: Plan, kind: OutputKind, assets: Assets): Promise<OutputFile[]> {
  const linked = linkPlan(plan);
  const context: EmitContext = {
    command: "beltic generate",
    schemaFileNames: "id",
    typesModule: "../types/index.js",
    schemasFromDocs: "../schemas",
    runtime: assets.typescript,
    templates: new Map(),
  };
  switch (kind) {
    case "schemas":
      return (await import("../emit/schemas/index.js")).emitSchemas(linked, context);
    case "types":
      return (await import("../emit/typescript/types/index.js")).emitTypes(linked, context);
    case "validators":
      return (await import("../emit/typescript/validators/index.js")).emitValidators(linked, context);
    case "python": {
      const { emitPython } = await import("../emit/python/index.js");
      const options = { name: "credentials", version: "0.0.0", runtime: assets.python };
      const { files, obstacles } = emitPython(linked, context, options);
      for (const [pattern, reason] of obstacles)
        throw new Error(`The pattern ${pattern} cannot be carried over to Python exactly: ${reason}.`);
      return files;
    }
  }
}
