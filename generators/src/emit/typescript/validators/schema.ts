import type { Credential, LinkedPlan } from "../../../plan/index.js";
import { printJson } from "../../schemas/file.js";
import { templateLiteral } from "../../syntax.js";
import { buildJsonSchema } from "../json-schema.js";
import type { Module, Reference } from "./code/module.js";

/** Writes the constant from which a definition gives its JSON Schema. */
export function writeSchema(credential: Credential, plan: LinkedPlan, module: Module): Reference {
  const text = printJson(buildJsonSchema(credential, plan)).trimEnd();
  return module.declare({
    kind: "constant",
    name: module.claim("JSON_SCHEMA"),
    docs: `The JSON Schema of ${credential.name} ${credential.version}. It is text, which loads faster than an object.`,
    type: "string",
    value: templateLiteral(text),
  });
}
