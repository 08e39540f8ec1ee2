import type { FieldSummary } from "@beltic/core/runtime";
import { exportedNames } from "../../../model/names.js";
import { type Projection, projectCredential } from "../../../model/projection.js";
import type { Credential } from "../../../model/spec.js";
import type { Vocabulary } from "../../../model/terms.js";
import { type ConcreteType, concrete, type Field } from "../../../model/types.js";
import { literal, propertyKey } from "../../syntax.js";
import type { Module, Reference } from "./module.js";
import { partOf } from "./nesting.js";
import { around, type Code, list, record } from "./statements.js";

/** Writes the constant that lets a program handle a credential without knowing it by name. */
export function writeDefinition(
  credential: Credential,
  vocabulary: Vocabulary,
  functions: Readonly<Record<"check" | "validate" | "disclose", Reference>>,
  weighers: readonly (readonly Reference[])[],
  module: Module,
): Reference {
  const { id, name, version, mediaType, claims, defaultSubject, assurance, envelope, type } = credential;
  const { profiles, assuranceLevels } = vocabulary;
  const names = exportedNames(credential);
  const views = profiles.map((profile) => projectCredential(credential, profile, vocabulary));
  const shown = `${module.runtimeType("definition", "ShownOf")}<${module.generatedType(names.views)}>`;
  const facts = {
    id,
    name,
    version,
    mediaType,
    claims,
    defaultSubject,
    assurance: assurance && { levels: assuranceLevels.map((level) => level.name), ...assurance },
    envelope,
    fields: type.fields.map((field) => summaryOf(field, views)),
    profiles: profiles.map((profile) => profile.name),
  };
  const weighing = module.constant(
    "WEIGHERS",
    `readonly ${module.runtimeType("shown", "Weigher")}[]`,
    list(weighers.map((pair) => list(pair.map((each) => module.use(each))))),
  );
  return module.declare({
    kind: "constant",
    name: names.definition,
    exported: true,
    docs: `The definition of ${name} ${version}, for code that handles any credential.`,
    type: `${module.runtimeType("definition", "CredentialDefinition")}<${module.generatedType(names.valid)}, ${literal(id)}, ${shown}>`,
    value: record([
      ...propertiesOf(facts),
      `validate: ${module.use(functions.validate)}`,
      `validateShown: (input, options, withholding) => ${module.runtime("validateShown")}(${module.use(functions.check)}, ${weighing.name}, input, options, withholding)`,
      `disclose: ${module.use(functions.disclose)}`,
    ]),
  });
}

function summaryOf(field: Field, views: readonly Projection[]): FieldSummary {
  const resolved = concrete(field.type);
  return {
    ...partOf(field, "public", views),
    required: field.required,
    role: field.role,
    always: field.always,
    thresholds: field.thresholds,
    assuranceLimit: field.assurance?.limitedBy,
    format: resolved.kind === "string" ? resolved.format : undefined,
    values: valuesOf(resolved),
    scale: resolved.kind === "enum" ? resolved.scale : undefined,
    itemValues: resolved.kind === "list" ? valuesOf(concrete(resolved.items)) : undefined,
  };
}

function valuesOf(type: ConcreteType): string[] | undefined {
  return type.kind === "enum" ? type.values.map(({ value }) => value) : undefined;
}

function dataCode(data: unknown): Code {
  if (typeof data === "string" || typeof data === "number" || typeof data === "boolean") return literal(data);
  return Array.isArray(data) ? list(data.map(dataCode)) : record(propertiesOf(Object(data)));
}

function propertiesOf(data: object): Code[] {
  return Object.entries(data).flatMap(([key, value]) =>
    value === undefined ? [] : around(`${propertyKey(key)}: `, dataCode(value)),
  );
}
