/** Reading a credential through its generated definition. */
export * from "./definitions/levels.js";
export * from "./definitions/signed.js";
