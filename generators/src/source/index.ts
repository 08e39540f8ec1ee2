/** Reading and showing text files as people save them. Importing this loads none of the compiler. */
export { type Decoded, decodeText, detectEncoding, type Encoding } from "./encoding.js";
export { printable } from "./terminal.js";
