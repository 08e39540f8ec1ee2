import { validator } from "@exodus/schemasafe";
import { Validator } from "ata-validator";
import { Compile } from "typebox/schema";
import { compileWithAjv } from "./ajv.js";

/**
 * Compiles a schema with each validator that turns one into code. All check formats. Each is asked for a verdict alone,
 * which is the least work that it can do, though ours also describes every fault.
 *
 * @param {object} schema
 * @returns {Record<string, (credential: unknown) => boolean>}
 */
export function compilePeers(schema) {
  const ata = new Validator(schema);
  const typeBox = Compile(schema);
  const schemasafe = validator(schema, { mode: "spec", formatAssertion: true, isJSON: true });
  return {
    "ata-validator": (credential) => ata.isValidObject(credential),
    schemasafe: (credential) => schemasafe(/** @type {never} */ (credential)),
    TypeBox: (credential) => typeBox.Check(credential),
    Ajv: compileWithAjv(schema),
  };
}
