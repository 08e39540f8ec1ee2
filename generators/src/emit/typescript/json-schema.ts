import { type JsonObject, rewriteSchemas } from "@beltic/core/runtime";
import type { Credential, LinkedPlan } from "../../plan/index.js";
import { credentialSchema } from "../schemas/index.js";
import { ANNOTATION } from "../schemas/keywords.js";

/** Builds the JSON Schema that a definition gives. It lacks our annotations, since strict tools refuse unknown keywords. */
export function buildJsonSchema(credential: Credential, plan: LinkedPlan): JsonObject {
  return rewriteSchemas(credentialSchema(credential, plan, "normal"), ({ [ANNOTATION]: _, ...rest }) => rest);
}
