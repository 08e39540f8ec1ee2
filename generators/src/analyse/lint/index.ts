import { decodeText } from "@beltic/core/documents";
import { compileSpec } from "../../load/compile.js";
import { byLocation, codeFrame, type Diagnostic } from "../../load/diagnostics.js";
import type { SourceFile } from "../../load/parse.js";
import { planSpec } from "../../plan/index.js";
import { CASE_CLOCK } from "../conformance.js";
import { Finder } from "../finder.js";
import { lintExamples } from "./examples.js";
import { lintHiddenParts } from "./hidden-parts.js";
import { lintKeywords } from "./keywords.js";
import { lintLeaks } from "./leaks.js";
import { lintNames } from "./names.js";
import { lintRules } from "./rules.js";

/** Compiles spec files and, if they load, reports rules and overrides that do nothing, conflicts, leaks, wrong examples and misleading names. */
export function lintSources(sources: readonly SourceFile[]): Diagnostic[] {
  const { spec, diagnostics } = compileSpec(sources);
  if (!spec) return diagnostics;
  const plan = planSpec(spec);
  const { credentials, vocabulary } = plan;
  const remarks = credentials.flatMap((credential) => [
    ...lintRules(new Finder(credential, CASE_CLOCK)),
    ...lintKeywords(credential),
    ...lintLeaks(credential, vocabulary),
    ...lintNames(credential, sources),
  ]);
  // Credentials that share a type or a group have the same to say of it.
  const distinct = new Map(
    [...remarks, ...lintHiddenParts(spec, plan), ...lintExamples(plan)].map((remark) => [
      JSON.stringify(remark),
      remark,
    ]),
  );
  const lines = new Map(sources.map(({ path, bytes }) => [path, decodeText(bytes).text.split("\n")]));
  return [...distinct.values()]
    .map(({ at, ...remark }) => ({ ...remark, ...at, frame: codeFrame(lines.get(at.file) ?? [], at) }))
    .sort(byLocation);
}
