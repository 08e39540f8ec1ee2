/** Manifests, which are credentials without the fields that their issuer sets, and the answers that make one. */
export * from "./manifests/answers.js";
export * from "./manifests/completion.js";
export * from "./manifests/drafts.js";
export * from "./manifests/form-fields.js";
export * from "./manifests/production.js";
export * from "./manifests/roles.js";
export * from "./manifests/scores.js";
