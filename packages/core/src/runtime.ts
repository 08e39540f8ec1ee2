/** The functions that validators call, and the types of their results. Generated code has its own copy of each file. */
export * from "./runtime/assurance.js";
export * from "./runtime/containers.js";
export * from "./runtime/definition.js";
export * from "./runtime/forms.js";
export * as messages from "./runtime/messages.js";
export * from "./runtime/results.js";
export * from "./runtime/rules.js";
export * from "./runtime/run.js";
export * from "./runtime/scalars.js";
export * from "./runtime/shown.js";
export * from "./runtime/spelling.js";
export * from "./runtime/time.js";
export * from "./runtime/unions.js";
export * from "./runtime/values.js";
export * from "./runtime/views.js";
