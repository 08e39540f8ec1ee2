import { Readable } from "node:stream";
import { removeUriSchemePlugin } from "@hyperjump/browser";
import { registerSchema, unregisterSchema, validate } from "@hyperjump/json-schema/draft-2020-12";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { lintSources } from "../../src/analyse/lint/index.js";
import { buildDefinitions, importSchema } from "../../src/index.js";
import { specFrom } from "../compile.js";

for (const scheme of ["http", "https", "file"]) removeUriSchemePlugin(scheme);

/** Hyperjump's verdicts, without formats. Ajv departs from the standard on `unevaluatedProperties` and `contains`. */
export async function compileStandard(schema) {
  const id = schema.$id ?? "urn:example:schema";
  registerSchema(schema, id, "https://json-schema.org/draft/2020-12/schema");
  const judge = await validate(id);
  unregisterSchema(id);
  return (value) => judge(value).valid;
}

export const lintErrors = (yaml: string) =>
  lintSources([{ path: "sample/v1.yaml", bytes: Buffer.from(yaml) }]).filter(
    ({ severity }) => severity === "error",
  );

/** The import of a schema, with the verdicts of the spec and of Ajv. */
export async function imported(schema: { $schema?: string; [keyword: string]: unknown }) {
  const content = Readable.from([Buffer.from(JSON.stringify(schema))]);
  const result = await importSchema("sample.json", { content });
  const spec = specFrom(result.yaml);
  const [definition] = buildDefinitions(spec);
  const options = { strict: false, validateSchema: false, meta: false, code: { optimize: false } };
  const ajv = schema.$schema?.includes("draft-07") ? new Ajv(options) : new Ajv2020(options);
  formats.default(ajv);
  return {
    ...result,
    spec,
    ours: (value: unknown) => definition?.validate(value, { strict: true }).valid,
    theirs: (value: unknown) => ajv.validate(schema, value),
  };
}
