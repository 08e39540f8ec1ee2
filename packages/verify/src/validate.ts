/** The validators and views alone, for small bundles. */
export * from "./generated/index.js";
export { type Identified, identifyCredential } from "./identify.js";
