import { compileSpec } from "../../load/compile.js";
import { byLocation, codeFrame, type Diagnostic } from "../../load/diagnostics.js";
import { inFolder, readSpecFiles } from "../../load/folder.js";
import type { SourceFile } from "../../load/parse.js";
import { decodeText } from "../../source/encoding.js";
import { CASE_CLOCK } from "../conformance.js";
import { findersOf } from "../finder.js";
import { lintLeaks } from "./leaks.js";
import { lintRules } from "./rules.js";

/**
 * All that `loadSpec` reports of a folder and, if that is nothing, what reasoning about the spec finds: rules
 * that do nothing or contradict each other, and disclosure that leaks.
 *
 * @throws {@link ProjectError} when the folder or a file in it cannot be read.
 */
export async function lintSpec(folder: string): Promise<Diagnostic[]> {
  return inFolder(folder, lintSources(await readSpecFiles(folder)));
}

export function lintSources(sources: readonly SourceFile[]): Diagnostic[] {
  const { spec, diagnostics } = compileSpec(sources);
  if (!spec) return diagnostics;
  const remarks = findersOf(spec, CASE_CLOCK).flatMap((finder) => [
    ...lintRules(finder),
    ...lintLeaks(finder.credential, spec.vocabulary),
  ]);
  // Credentials that share a type or a group have the same to say of it.
  const distinct = new Map(remarks.map((remark) => [JSON.stringify(remark), remark]));
  const lines = new Map(sources.map(({ path, bytes }) => [path, decodeText(bytes).text.split("\n")]));
  return [...distinct.values()]
    .map(({ at, ...remark }) => ({ ...remark, ...at, frame: codeFrame(lines.get(at.file) ?? [], at) }))
    .sort(byLocation);
}
