import type { Credential, Vocabulary } from "../../model/spec.js";
import { type ConcreteType, concrete, type Field } from "../../model/types.js";
import { exportedNames } from "../names.js";
import { literal, propertyKey } from "../syntax.js";
import type { Module, Reference } from "./module.js";
import { around, type Code, list, record } from "./statements.js";

/** Writes the constant that lets a program handle a credential without knowing it by name. */
export function writeDefinition(
  credential: Credential,
  { profiles, assuranceLevels }: Vocabulary,
  functions: { readonly validate: Reference; readonly disclose: Reference },
  module: Module,
): Reference {
  const { id, name, version, mediaType, claims, defaultSubject, assurance, envelope, type } = credential;
  const names = exportedNames(credential);
  const facts = {
    id,
    name,
    version,
    mediaType,
    claims,
    defaultSubject,
    assurance: assurance && { levels: assuranceLevels.map((level) => level.name), ...assurance },
    envelope,
    fields: type.fields.map(summaryOf),
    profiles: profiles.map((profile) => profile.name),
  };
  return module.declare({
    kind: "constant",
    name: names.definition,
    exported: true,
    docs: `The definition of ${name} ${version}, for code that handles any credential.`,
    type: `${module.runtimeType("definition", "CredentialDefinition")}<${module.generatedType(names.valid)}, ${literal(id)}>`,
    value: record([
      ...propertiesOf(facts),
      `validate: ${module.use(functions.validate)}`,
      `disclose: ${module.use(functions.disclose)}`,
    ]),
  });
}

function summaryOf({ name, required, sensitivity, type }: Field): Data {
  const resolved = concrete(type);
  return {
    name,
    required,
    sensitivity,
    values: valuesOf(resolved),
    scale: resolved.kind === "enum" ? resolved.scale : undefined,
    itemValues: resolved.kind === "list" ? valuesOf(concrete(resolved.items)) : undefined,
  };
}

function valuesOf(type: ConcreteType): string[] | undefined {
  return type.kind === "enum" ? type.values.map(({ value }) => value) : undefined;
}

type Data = string | number | boolean | readonly Data[] | DataRecord;

interface DataRecord {
  readonly [key: string]: Data | undefined;
}

function dataCode(data: Data): Code {
  if (typeof data !== "object") return literal(data);
  return Array.isArray(data) ? list(data.map(dataCode)) : record(propertiesOf(data as DataRecord));
}

function propertiesOf(data: DataRecord): Code[] {
  return Object.entries(data).flatMap(([key, value]) =>
    value === undefined ? [] : around(`${propertyKey(key)}: `, dataCode(value)),
  );
}
