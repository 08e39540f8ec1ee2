import { listGivenNames, Names, pascalCase, sortBy } from "../../model/names.js";
import type { LinkedPlan } from "../format/plan.js";
import type { EnumType, ObjectType, Type } from "../format/types.js";
import type { Draft } from "./shapes.js";

/**
 * Gives each object and enum the name that it has in generated code, in every language. Where two want the same
 * name, what they are called and what they hold decides, and never their order in the spec.
 */
export function nameTypes(plan: LinkedPlan): void {
  const { credentials, sharedTypes } = plan;
  const given = listGivenNames(plan);
  const names = new Names(given);

  function name(type: Type, typeName: string): void {
    if (isNominal(type)) type.typeName = typeName;
    nameParts(type, typeName);
  }

  function namePart(part: Type, wanted: string): void {
    if (!isNominal(part)) nameParts(part, wanted);
    else if (part.typeName === undefined) name(part, names.claim(wanted));
  }

  function nameParts(type: Type, stem: string): void {
    if (type.kind === "object") {
      const words = new Set(type.fields.map((field) => pascalCase(field.name)));
      for (const field of sortBy(type.fields, ({ name }) => name)) {
        const whole = pascalCase(field.name);
        const rest = dropEcho(stem, whole);
        namePart(field.type, stem + (words.has(rest) || given.has(stem + rest) ? whole : rest));
      }
    } else if (type.kind === "list" || type.kind === "map") {
      namePart(type.items, `${stem}Item`);
    } else if (type.kind === "union") {
      const forms = sortBy(type.alternatives, (each) => `${outline(each.type)} ${each.sensitivity}`);
      for (const { type: form } of forms) namePart(form, stem + nameForm(form));
    }
  }

  for (const shared of sortBy(sharedTypes, ({ name }) => name)) name(shared.type, shared.name);
  for (const { type, typeName } of sortBy(credentials, ({ typeName }) => typeName)) name(type, typeName);
}

function isNominal(type: Type): type is Draft<ObjectType> | Draft<EnumType> {
  return type.kind === "object" || type.kind === "enum";
}

/** Drops the first words of a field's name, where they repeat the last ones of its owner's name. */
function dropEcho(owner: string, field: string): string {
  const cuts = [...field.matchAll(/(?<=.)[A-Z]/g)].map(({ index }) => index);
  return field.slice(cuts.findLast((cut) => owner.endsWith(field.slice(0, cut))) ?? 0);
}

/** Names an alternative of a union for its tag, or else for a field that it has. */
function nameForm(type: Type): string {
  if (type.kind === "enum") return "Option";
  if (type.kind !== "object") return "";
  const required = type.fields.filter((field) => field.required);
  const telling = sortBy(required.length > 0 ? required : type.fields, ({ name }) => name);
  const [tag] = telling.flatMap(({ type }) =>
    type.kind === "enum" && type.values.length === 1 ? type.values : [],
  );
  if (tag) return pascalCase(tag.value);
  return telling[0] ? `With${pascalCase(telling[0].name)}` : "Object";
}

/** Writes what a type holds as text that is the same in whatever order the spec lists it. */
function outline(type: Type): string {
  const unordered = (parts: string[]): string => `${type.kind}(${parts.sort().join()})`;
  switch (type.kind) {
    case "named":
      return type.name;
    case "enum":
      return unordered(type.values.map(({ value }) => value));
    case "object":
      return unordered([
        ...type.fields.map(
          (field) => `${field.name} ${field.required} ${field.sensitivity} ${outline(field.type)}`,
        ),
        ...type.rules.map(({ id }) => id),
        `~${type.open}`,
      ]);
    case "list":
    case "map":
      return unordered([outline(type.items)]);
    case "union":
      return unordered(type.alternatives.map((alternative) => outline(alternative.type)));
    case "string":
    case "number":
    case "boolean":
    case "any":
      return type.kind;
  }
}
