import { compileSpec } from "../src/load/compile.js";
import { formatDiagnostic } from "../src/load/diagnostics.js";
import { planSpec } from "../src/plan/index.js";
import { emitContext } from "../src/project/context.js";

/** One file's YAML, which stands at `sample/v1.yaml`, or several by path. */
export type Sources = string | Record<string, string | Uint8Array>;

export function compile(sources: Sources) {
  const files = Object.entries(typeof sources === "string" ? { "sample/v1.yaml": sources } : sources);
  return compileSpec(files.map(([path, content]) => ({ path, bytes: Buffer.from(content) })));
}

export function specFrom(sources: Sources) {
  const { spec, diagnostics } = compile(sources);
  if (!spec) throw new Error(diagnostics.map(formatDiagnostic).join("\n"));
  return spec;
}

export const planFrom = (sources: Sources) => planSpec(specFrom(sources));

export function contextFor() {
  return emitContext({ command: "beltic generate", schemaFileNames: "id", typesModule: "../types/index.js" });
}
