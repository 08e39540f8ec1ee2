import { createRequire } from "node:module";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";

export const ourSchema = createRequire(import.meta.url)(
  "@beltic/schemas/developer-credential-v1.schema.json",
);

/** It reports every fault, as our validator does. @param {object} schema */
export function compileWithAjv(schema) {
  return formats.default(new Ajv2020({ allErrors: true, strict: false })).compile(schema);
}
