import { decodeText } from "@beltic/core/documents";
import { compileSpec } from "../../load/compile.js";
import { byLocation, codeFrame, type Diagnostic } from "../../load/diagnostics.js";
import type { SourceFile } from "../../load/parse.js";
import { CASE_CLOCK } from "../conformance.js";
import { findersOf } from "../finder.js";
import { lintLeaks } from "./leaks.js";
import { lintRules } from "./rules.js";

/** Compiles spec files and, if they load, reports rules that do nothing or conflict, and disclosure that leaks. */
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
