import type { Credential, LinkedPlan } from "../../plan/index.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { addDefinitions } from "./definitions.js";
import { baseName, printJson } from "./file.js";
import { ANNOTATION, type Keywords } from "./keywords.js";
import { listOmissions, type Strictness } from "./rules.js";
import { typeSchema } from "./structure.js";

const SUFFIXES: Record<Strictness, string> = { normal: ".schema.json", strict: ".strict.schema.json" };

/** Prints a normal and a strict JSON Schema for each credential, in draft 2020-12 and self-contained. */
export function emitSchemas(plan: LinkedPlan, context: EmitContext): OutputFile[] {
  const files: OutputFile[] = [];
  for (const credential of plan.credentials) {
    for (const strictness of ["normal", "strict"] as const) {
      const path = baseName(credential, context) + SUFFIXES[strictness];
      const { $schema, ...keywords } = credentialSchema(credential, plan, strictness);
      const content = printJson({
        $comment: header(path, credential.location.file, context),
        $schema,
        $id: context.baseUrl && context.baseUrl + path,
        ...keywords,
      });
      files.push({ path, content });
    }
  }
  return files;
}

export function credentialSchema(
  credential: Credential,
  { formats }: LinkedPlan,
  strictness: Strictness,
): Keywords {
  const { id, name, version, description, mediaType, claims, defaultSubject, envelope, assurance } =
    credential;
  const omissions = listOmissions(credential, strictness);
  const omitted = omissions.length > 0 ? omissions : undefined;
  const root = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: name,
    description,
    [ANNOTATION]: {
      credential: id,
      version,
      strictness,
      mediaType,
      claims,
      defaultSubject,
      envelope,
      assurance,
      omitted,
    },
    ...typeSchema(credential.type, strictness),
  };
  return addDefinitions(root, credential, formats, strictness);
}
