import { validator } from "@exodus/schemasafe";
import { Validator } from "ata-validator";
import { Compile } from "typebox/schema";
import { compileWithAjv } from "./ajv.js";

/**
 * Compiles a schema with each validator that turns one into code. As ours does, each checks formats and describes
 * every fault. TypeBox gives only its verdict, since it does not compile the code that describes faults.
 *
 * @param {object} schema
 * @returns {Record<string, (credential: unknown) => boolean>}
 */
export function compilePeers(schema) {
  const ata = new Validator(schema);
  const typeBox = Compile(schema);
  const schemasafe = validator(schema, {
    mode: "spec",
    formatAssertion: true,
    isJSON: true,
    includeErrors: true,
    allErrors: true,
  });
  return {
    "ata-validator": (credential) => {
      const result = ata.validate(credential);
      return result.valid || result.errors.length === 0;
    },
    schemasafe: (credential) => schemasafe(/** @type {never} */ (credential)),
    TypeBox: (credential) => typeBox.Check(credential),
    Ajv: compileWithAjv(schema),
  };
}
