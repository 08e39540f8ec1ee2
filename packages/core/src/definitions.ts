/** Reading a credential through its generated definition. */
export * from "./definitions/fields.js";
export * from "./definitions/levels.js";
export * from "./definitions/signed.js";
