import { Ajv2020, type CodeOptions, type ValidateFunction } from "ajv/dist/2020.js";
import { readAsset } from "../assets.js";

/** Makes the Ajv that compiles `spec.schema.json`. */
export function createAjv(code: CodeOptions): Ajv2020 {
  return new Ajv2020({
    allErrors: true,
    verbose: true,
    strict: true,
    strictRequired: false,
    allowUnionTypes: true,
    // The schema is ours and a test checks it, so each run can skip the meta-schema.
    validateSchema: false,
    meta: false,
    inlineRefs: false,
    code,
    keywords: ["patternErrorMessage"],
  });
}

/** Compiles `spec.schema.json`. In the files that are merged for Node, the build has done this already. */
export function compileSpecSchema(ajv = createAjv({ optimize: false })): ValidateFunction {
  return ajv.compile(JSON.parse(new TextDecoder().decode(readAsset("spec.schema.json"))));
}
