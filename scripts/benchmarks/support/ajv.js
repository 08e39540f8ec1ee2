import { createRequire } from "node:module";
import { Ajv2020 } from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import formats from "ajv-formats";

export const ourSchema = createRequire(import.meta.url)(
  "@beltic/schemas/developer-credential-v1.schema.json",
);

/** @param {import("ajv").Options} [options] */
const createAjv = (options) => formats.default(new Ajv2020({ strict: false, ...options }));

/** It stops at the first fault, as Ajv does by default. @param {object} schema */
export function compileWithAjv(schema) {
  return createAjv().compile(schema);
}

/** Writes a CommonJS module that validates with no compiling. It reports every fault, as ours does. @param {object} schema */
export function writeAjvModule(schema) {
  const ajv = createAjv({ allErrors: true, code: { source: true } });
  return standalone.default(ajv, ajv.compile(schema));
}
