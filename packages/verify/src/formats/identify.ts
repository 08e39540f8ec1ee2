import { isObject, type JsonObject, pointerStep, valueAt } from "@beltic/core/runtime";
import { hasW3cForm } from "@beltic/core/tokens";
import type { CredentialDefinition } from "../generated/index.js";

export type Identified =
  | {
      readonly definition: CredentialDefinition;
      /** What to validate: the input, or what the definition's envelope holds in it. */
      readonly fields: unknown;
      /** The JSON Pointer from the input to `fields`. */
      readonly pointer: string;
    }
  | { readonly definition: undefined; readonly reason: string };

interface Candidate {
  readonly definition: CredentialDefinition;
  readonly fields: unknown;
  readonly pointer: string;
  /** How many of the input's keys are fields of the definition. */
  readonly known: number;
}

/**
 * Works out which credential a value is meant to be, from the names of its fields. Among the major versions of
 * one credential, a field whose values differ between them decides, as `schemaVersion` does. Among W3C
 * credentials, `type` does. Given a single definition, it picks that one.
 *
 * @example
 * ```ts
 * const found = identifyCredential(JSON.parse(text), credentials);
 * const result = found.definition?.validate(found.fields);
 * ```
 */
export function identifyCredential(input: unknown, definitions: readonly CredentialDefinition[]): Identified {
  const suited = definitions.length > 1 ? narrowByType(definitions, input) : definitions;
  if (suited.length === 0 && definitions.length > 0)
    return unknown(`its type is that of none of ${definitions.map(({ id }) => id).join(", ")}`);
  const candidates = suited
    .map((definition) => scoreCandidate(input, definition))
    .sort((a, b) => b.known - a.known);
  const [best] = candidates;
  if (best && candidates.length === 1 && (definitions.length === 1 || hasW3cForm(best.definition)))
    return chosen(best);
  if (!best || !isObject(input)) return unknown("it is not an object");

  const versions = candidates.filter(({ definition }) => definition.name === best.definition.name);
  if (versions.length < candidates.length || suited.length < definitions.length) {
    const keys = isObject(best.fields) ? Object.keys(best.fields).length : 0;
    if (best.known === 0 || best.known * 2 < keys)
      return unknown(`most of its keys are fields of none of ${joinIds(candidates)}`);
    const tied = candidates.filter(({ known }) => known === best.known);
    if (tied.some((candidate) => !versions.includes(candidate)))
      return unknown(`its fields fit ${joinIds(tied)} equally well`);
  }
  return chooseVersion(versions, best);
}

/** Keeps, of the W3C credentials, those that allow a value's `type` and say most about it. It keeps all others. */
function narrowByType(
  definitions: readonly CredentialDefinition[],
  input: unknown,
): readonly CredentialDefinition[] {
  const type = valueAt(input, "type");
  if (type === undefined) return definitions;
  const allowing = definitions
    .filter(hasW3cForm)
    .filter((each) => !each.validate({ type }).errors.some(({ path }) => `${path}/`.startsWith("/type/")));
  const countDemands = ({ fields }: CredentialDefinition): number =>
    fields.find(({ name }) => name === "type")?.demandedItems?.length ?? 0;
  const most = Math.max(...allowing.map(countDemands));
  return definitions.filter(
    (each) => !hasW3cForm(each) || (allowing.includes(each) && countDemands(each) === most),
  );
}

function scoreCandidate(input: unknown, definition: CredentialDefinition): Candidate {
  const { envelope } = definition;
  const wrapped = envelope === undefined ? undefined : valueAt(input, envelope);
  const fields = isObject(wrapped) ? wrapped : input;
  const pointer = isObject(wrapped) ? pointerStep(envelope ?? null) : "";
  return { definition, fields, pointer, known: isObject(fields) ? countKnown(fields, definition) : 0 };
}

function countKnown(value: JsonObject, { fields }: CredentialDefinition): number {
  return fields.reduce((count, { name }) => count + Number(Object.hasOwn(value, name)), 0);
}

function chooseVersion(versions: readonly Candidate[], best: Candidate): Identified {
  if (versions.length === 1) return chosen(best);
  const listValues = ({ definition }: Candidate, name: string): readonly unknown[] =>
    definition.fields.find((field) => field.name === name)?.values ?? [];
  const marker = best.definition.fields.find(({ name, required }) => {
    const values = versions.map((version) => listValues(version, name));
    return (
      required &&
      values.every(({ length }) => length > 0) &&
      new Set(values.flat()).size === values.flat().length
    );
  });
  if (!marker)
    return chosen(versions.find(({ definition, fields }) => definition.validate(fields).valid) ?? best);

  const match = versions.find((version) =>
    listValues(version, marker.name).includes(valueAt(version.fields, marker.name)),
  );
  const values = versions.flatMap((version) => listValues(version, marker.name)).sort();
  return match
    ? chosen(match)
    : unknown(`its ${marker.name} is none of ${values.map((value) => JSON.stringify(value)).join(", ")}`);
}

function chosen({ definition, fields, pointer }: Candidate): Identified {
  return { definition, fields, pointer };
}

function unknown(cause: string): Identified {
  return { definition: undefined, reason: `Cannot tell which credential this is: ${cause}.` };
}

function joinIds(candidates: readonly Candidate[]): string {
  return candidates
    .map(({ definition }) => definition.id)
    .sort()
    .join(", ");
}
