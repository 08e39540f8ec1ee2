import { exportedNames, Names, pascalCase } from "../../model/names.js";
import type { LinkedPlan } from "../format/plan.js";
import type { EnumType, ObjectType, Type } from "../format/types.js";
import type { Draft } from "./shapes.js";

/** Gives each object and enum the name that it has in generated code, in every language. */
export function nameTypes({ credentials, sharedTypes, vocabulary }: LinkedPlan): void {
  const given = new Set(sharedTypes.map(({ name }) => name));
  for (const credential of credentials) {
    const { plain, valid, views, view } = exportedNames(credential);
    for (const name of [plain, valid, views, ...vocabulary.profiles.map(view)]) given.add(name);
  }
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
      for (const field of type.fields) {
        const whole = pascalCase(field.name);
        const rest = dropEcho(stem, whole);
        namePart(field.type, stem + (words.has(rest) || given.has(stem + rest) ? whole : rest));
      }
    } else if (type.kind === "list" || type.kind === "map") {
      namePart(type.items, `${stem}Item`);
    } else if (type.kind === "union") {
      for (const { type: form } of type.alternatives) namePart(form, stem + nameForm(form));
    }
  }

  for (const shared of sharedTypes) name(shared.type, shared.name);
  for (const { type, typeName } of credentials) name(type, typeName);
}

function isNominal(type: Type): type is Draft<ObjectType> | Draft<EnumType> {
  return type.kind === "object" || type.kind === "enum";
}

/** Drops the first words of a field's name, where they repeat the last ones of its owner's name. */
function dropEcho(owner: string, field: string): string {
  const cuts = [...field.matchAll(/(?<=.)[A-Z]/g)].map(({ index }) => index);
  return field.slice(cuts.findLast((cut) => owner.endsWith(field.slice(0, cut))) ?? 0);
}

/** Tells the alternatives of a union apart by what they hold, so that reordering them renames nothing. */
function nameForm(type: Type): string {
  if (type.kind === "enum") return "Option";
  if (type.kind !== "object") return "";
  const telling = type.fields.find((field) => field.required) ?? type.fields[0];
  const [only, ...others] = telling?.type.kind === "enum" ? telling.type.values : [];
  if (only && others.length === 0) return pascalCase(only.value);
  return telling ? `With${pascalCase(telling.name)}` : "Object";
}
