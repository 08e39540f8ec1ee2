/** Reading and showing text files as people save them. Importing this loads none of the compiler. */
export { type Decoded, decodeText, detectEncoding, type Encoding } from "@beltic/core/documents/encoding";
export { printable } from "./terminal.js";
