import { createRequire } from "node:module";
import { Ajv2020 } from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import formats from "ajv-formats";

export const ourSchema = createRequire(import.meta.url)(
  "@beltic/schemas/developer-credential-v1.schema.json",
);

/** It reports every fault, as our validator does. @param {import("ajv").Options} [options] */
const createAjv = (options) => formats.default(new Ajv2020({ allErrors: true, strict: false, ...options }));

/** @param {object} schema */
export function compileWithAjv(schema) {
  return createAjv().compile(schema);
}

/** Writes an ES module that validates with no compiling. @param {object} schema */
export function writeAjvModule(schema) {
  const ajv = createAjv({ code: { source: true, esm: true } });
  // Even in an ES module, Ajv's code calls `require`.
  const head = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
  return head + standalone.default(ajv, ajv.compile(schema));
}
