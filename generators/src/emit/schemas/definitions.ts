import { type Credential, type Format, listSharedTypes } from "../../plan/index.js";
import { type Keywords, reference } from "./keywords.js";
import type { Strictness } from "./rules.js";
import { addGuidance, formatSchema, typeSchema } from "./structure.js";

/** Puts the shared types and formats that a schema uses under its `$defs`, and no others. */
export function addDefinitions(
  root: Keywords,
  credential: Credential,
  formats: readonly Format[],
  strictness: Strictness,
): Keywords {
  const types = listSharedTypes(credential.type).map((named): [string, Keywords] => [
    named.name,
    addGuidance(
      { title: named.name, description: named.description, ...unaliased(typeSchema(named.type, strictness)) },
      named,
    ),
  ]);
  const references = referencesIn([root, types], new Set());
  const used = formats.filter(({ name }) => references.has(reference(name).$ref));
  const definitions = [...types, ...used.map((format) => [format.name, formatSchema(format)])];
  return definitions.length > 0 ? { ...root, $defs: Object.fromEntries(definitions) } : root;
}

/** Bundlers and older validators drop whatever stands beside a `$ref`, such as a definition's title. */
function unaliased({ $ref, ...rest }: Keywords): Keywords {
  return $ref === undefined ? rest : { ...rest, allOf: [{ $ref }] };
}

function referencesIn(value: unknown, found: Set<unknown>): Set<unknown> {
  if (typeof value !== "object" || value === null) return found;
  if ("$ref" in value) found.add(value.$ref);
  for (const inner of Object.values(value)) referencesIn(inner, found);
  return found;
}
