import {
  type CredentialDefinition,
  isObject,
  type JsonObject,
  type NestedField,
  type Nesting,
  pointerStep,
  valueAt,
} from "../runtime.js";

type Path = readonly string[];

/** A claim that mirrors a field. */
export type Claim = keyof NonNullable<CredentialDefinition["claims"]>;

const indexes = new WeakMap<CredentialDefinition, ReadonlyMap<string, NestedField>>();

function indexFields(definition: CredentialDefinition): ReadonlyMap<string, NestedField> {
  const known = indexes.get(definition);
  if (known) return known;
  const { fields, nested = [] } = definition;
  const findNesting = (path: Path): Nesting | undefined =>
    path.reduce<Nesting | undefined>((holder, key) => holder?.parts?.find(({ name }) => name === key), {
      parts: fields,
    });
  const all = [
    ...fields.map((field): NestedField => ({ ...field, path: [field.name], assured: true })),
    ...nested.map((field) => ({ ...findNesting(field.path), ...field })),
  ];
  const index = new Map(all.map((field) => [field.name, field]));
  indexes.set(definition, index);
  return index;
}

/** Lists the fields that have a single path, from the top level down. Each is named by its path, with dots. */
export function listFields(definition: CredentialDefinition): NestedField[] {
  return [...indexFields(definition).values()];
}

/** Finds the field, at any depth, that a dotted path names. */
export function findField(
  definition: CredentialDefinition,
  name: string | undefined,
): NestedField | undefined {
  return name === undefined ? undefined : indexFields(definition).get(name);
}

/** Lists a field, and then each object that holds it, up to the top level. */
export function listOutwards(definition: CredentialDefinition, name: string): NestedField[] {
  const path = findField(definition, name)?.path ?? [];
  return path.flatMap((_, up) => findField(definition, path.slice(0, path.length - up).join(".")) ?? []);
}

/** Gives the keys that lead to a field. A name that the definition lacks is taken for a top-level key. */
function locateField(definition: CredentialDefinition, name: string): Path {
  return findField(definition, name)?.path ?? [name];
}

/** Gives the JSON Pointer to a field. With no name, it points to the credential. */
export function pointToField(definition: CredentialDefinition, name: string | undefined): string {
  return name === undefined ? "" : locateField(definition, name).map(pointerStep).join("");
}

/** Reads the value at the end of a path of keys. */
export function readPath(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(valueAt, root);
}

/** Reads a field at any depth. */
export function readField(
  body: unknown,
  name: string | undefined,
  definition: CredentialDefinition,
): unknown {
  return name === undefined ? undefined : readPath(body, locateField(definition, name));
}

/** Gives the keys that lead to a field's value. Where an issuer is an object, that value is its `id`. */
export function locateValue(body: unknown, name: string, definition: CredentialDefinition): Path {
  const path = locateField(definition, name);
  return name === definition.claims?.iss && isObject(readPath(body, path)) ? [...path, "id"] : path;
}

/** Reads the value that a claim mirrors. A `null` counts as absent. */
export function readClaim(body: unknown, claim: Claim, definition: CredentialDefinition): unknown {
  const name = definition.claims?.[claim];
  return name === undefined ? undefined : (readPath(body, locateValue(body, name, definition)) ?? undefined);
}

/**
 * Copies an object with a value at a path, and makes the objects on the way. `undefined` takes the key out. Anything
 * else on the way stays, for a validator to report.
 */
export function writePath(object: JsonObject, [key = "", ...rest]: Path, value: unknown): JsonObject {
  if (rest.length === 0) {
    const { [key]: _, ...others } = object;
    return value === undefined ? others : { ...object, [key]: value };
  }
  const inner = valueAt(object, key) ?? (value === undefined ? undefined : {});
  return isObject(inner) ? { ...object, [key]: writePath(inner, rest, value) } : object;
}
