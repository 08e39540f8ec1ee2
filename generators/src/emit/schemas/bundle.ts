import { $RefParser } from "@apidevtools/json-schema-ref-parser";
import { FORMAT_NAMES } from "../../model/formats.js";
import type { Credential } from "../../model/spec.js";
import { definitionsIn } from "../../model/types.js";
import { type Keywords, reference } from "./keywords.js";
import type { Strictness } from "./rules.js";
import { formatSchema, typeSchema } from "./structure.js";

const SHARED = "beltic://spec/shared.json";

/** The schema with the shared types and formats that it uses under `$defs`, and no others. */
export async function bundled(
  root: Keywords,
  credential: Credential,
  strictness: Strictness,
): Promise<Keywords> {
  const types = [...definitionsIn(credential.type)].map(({ name, description, type }): [string, Keywords] => [
    name,
    { title: name, description, ...unaliased(typeSchema(type, strictness)) },
  ]);
  const used = referencesIn([root, types], new Set());
  const formats = FORMAT_NAMES.filter((name) => used.has(reference(name).$ref));
  const shared = Object.fromEntries([...types, ...formats.map((name) => [name, formatSchema(name)])]);
  const names = Object.keys(shared);
  if (names.length === 0) return root;

  const $defs = Object.fromEntries(names.map((name) => [name, { $ref: SHARED + reference(name).$ref }]));
  const inMemory = { order: 1, canRead: true, read: () => JSON.stringify({ $defs: shared }) };
  const parser = new $RefParser<{ $defs: object }>();
  const bundle = await parser.bundle(
    "beltic://spec/credential.json",
    { $defs },
    {
      resolve: { file: false, http: false, inMemory },
      // References between definitions are right as they stand, and following them takes quadratic time.
      bundle: {
        excludedPathMatcher: (path: string) => path.startsWith("#/$defs/"),
        optimizeInternalRefs: false,
      },
    },
  );
  return { ...root, $defs: bundle.$defs };
}

/** The bundler would replace a definition that is itself a reference by a copy of its target. */
function unaliased({ $ref, ...rest }: Keywords): Keywords {
  return $ref === undefined ? rest : { ...rest, allOf: [{ $ref }] };
}

function referencesIn(value: unknown, found: Set<unknown>): Set<unknown> {
  if (typeof value !== "object" || value === null) return found;
  if ("$ref" in value) found.add(value.$ref);
  for (const inner of Object.values(value)) referencesIn(inner, found);
  return found;
}
