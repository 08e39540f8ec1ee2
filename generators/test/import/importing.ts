import { Readable } from "node:stream";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { buildDefinitions, importSchema } from "../../src/index.js";
import { specFrom } from "../compile.js";

/** The import of a schema, with the verdicts of the spec and of Ajv. */
export async function imported(schema: { $schema?: string; [keyword: string]: unknown }) {
  const content = Readable.from([Buffer.from(JSON.stringify(schema))]);
  const result = await importSchema("sample.json", { content });
  const spec = specFrom(result.yaml);
  const [definition] = buildDefinitions(spec);
  const options = { strict: false, validateSchema: false, meta: false, code: { optimize: false } };
  const ajv = schema.$schema?.includes("draft-07") ? new Ajv(options) : new Ajv2020(options);
  const theirs = formats.default(ajv).compile(schema);
  return {
    ...result,
    spec,
    ours: (value: unknown) => definition?.validate(value, { strict: true }).valid,
    theirs: (value: unknown) => theirs(value),
  };
}
