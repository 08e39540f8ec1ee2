/** The validators and views alone, for small bundles. */

export { type Identified, identifyCredential } from "./formats/identify.js";
export * from "./generated/index.js";
