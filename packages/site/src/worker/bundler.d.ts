// What playground/compiler-bundle.ts adds to the worker's code.

/** The compiler's own files as JSON, with each map as a list of entries. */
declare const COMPILER_ASSETS: string;

declare module "ruff.wasm" {
  /** From the folder of the worker's files. */
  const path: string;
  export default path;
}
