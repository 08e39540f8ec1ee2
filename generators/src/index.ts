export { buildDefinitions } from "./emit/validators/evaluate.js";
export type { LoadResult } from "./load/compile.js";
export { type Diagnostic, type DiagnosticCode, formatDiagnostic } from "./load/diagnostics.js";
export { loadSpec } from "./load/folder.js";
export type { Spec } from "./model/spec.js";
export { type GenerateOptions, type GenerateResult, generate } from "./output/generate.js";
export { type Project, type ProjectOptions, resolveProject } from "./output/project.js";
export { ProjectError } from "./output/project-error.js";
export type { CredentialDefinition } from "./runtime/definition.js";
