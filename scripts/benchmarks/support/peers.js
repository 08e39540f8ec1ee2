import { validator } from "@exodus/schemasafe";
import { Validator } from "ata-validator";
import { Compile } from "typebox/schema";
import { compileWithAjv } from "./ajv.js";

/**
 * Compiles a schema with each validator that turns one into code. As ours does, each checks formats and describes
 * every fault. ata-validator and TypeBox describe them only when asked, so they are asked.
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
    TypeBox: (credential) => typeBox.Check(credential) || typeBox.Errors(credential)[0],
    Ajv: compileWithAjv(schema),
  };
}
