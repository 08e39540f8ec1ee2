/** The plan: its format, how it is made, and the means to read it and to run it. Analysers and emitters import only this. */

export * from "../model/phrases.js";
export type { Spec } from "../model/spec.js";
export type * from "../model/terms.js";
export { planSpec } from "./build/index.js";
export * from "./conditions.js";
export type * from "./format/checks.js";
export type * from "./format/conditions.js";
export type * from "./format/plan.js";
export type * from "./format/projections.js";
export type * from "./format/references.js";
export type * from "./format/types.js";
export { linkPlan } from "./link.js";
export * from "./places.js";
export * from "./projections.js";
export { compileCheck, isGate } from "./run/checks.js";
export * from "./run/conditions.js";
export { compileDefinition, compileDefinitions } from "./run/definitions.js";
export { compileForm } from "./run/forms.js";
export { buildForms } from "./run/index.js";
export { compileView } from "./run/views.js";
export { serialisePlan } from "./serialise.js";
export { summariseCredential } from "./summaries.js";
export * from "./types.js";
export * from "./weighing.js";
export * from "./wording/rules.js";
export * from "./wording/types.js";
