/** JSON as it is signed: its canonical form, and the text that parsers read in different ways. */
export * from "./json/ambiguity.js";
export * from "./json/canonical.js";
