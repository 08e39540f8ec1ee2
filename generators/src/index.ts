export type { CredentialDefinition, Form } from "@beltic/core/runtime";
export type { Bump, Change } from "./analyse/diff/change.js";
export type { DiffOptions, SpecDiff } from "./analyse/diff/index.js";
export { buildDefinitions } from "./emit/typescript/in-memory.js";
export { type ImportNote, type ImportOptions, type ImportResult, importSchema } from "./import/index.js";
export type { LoadResult } from "./load/compile.js";
export { type Diagnostic, type DiagnosticCode, formatDiagnostic } from "./load/diagnostics.js";
export type { Spec } from "./model/spec.js";
export type { Plan } from "./plan/index.js";
export { buildForms } from "./plan/index.js";
export { type Changeset, writeChangeset } from "./project/changeset.js";
export { type CompareOptions, type Comparison, compareSpecs } from "./project/compare.js";
export {
  type ConformanceFailure,
  type ConformanceOptions,
  type ConformanceResult,
  runConformance,
} from "./project/conformance/run.js";
export { diffSpecs } from "./project/diff.js";
export { loadSpec } from "./project/folder.js";
export { type GenerateOptions, type GenerateResult, generate } from "./project/generate.js";
export { lintSpec } from "./project/lint.js";
export { loadPlan, type PlanResult } from "./project/plan.js";
export { type PluginEntry, type Project, type ProjectOptions, resolveProject } from "./project/project.js";
export { type SampleOptions, sampleCredentials } from "./project/sample.js";
export { type CreateProjectOptions, createProject } from "./project/scaffold.js";
export { type WatchOptions, watch } from "./project/watch.js";
export { ProjectError } from "./project-error.js";
