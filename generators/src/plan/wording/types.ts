import { counted, listed } from "../../model/phrases.js";
import type { ConcreteType, KeyLimits, ListType, Type } from "../format/types.js";
import { concrete } from "../types.js";

const MOST_NAMED = 4;

/** Words an alternative of a union in brief, to follow "must be". */
export function describeForm(written: Type): string {
  const type = concrete(written);
  switch (type.kind) {
    case "string":
      return type.form ?? type.format?.form ?? "text";
    case "number":
      if (type.values) return listed(type.values.map(String), "or");
      return type.integer ? "a whole number" : "a number";
    case "boolean":
      return "true or false";
    case "enum": {
      const values = type.values.map(({ value }) => JSON.stringify(value));
      return values.length > MOST_NAMED ? `a listed value, such as ${values[0]}` : listed(values, "or");
    }
    case "object": {
      const required = type.fields.filter((field) => field.required);
      const names = (required.length > 0 ? required : type.fields)
        .slice(0, MOST_NAMED)
        .map(({ name }) => name);
      return names.length > 0
        ? `an object with ${listed(names, required.length > 0 ? "and" : "or")}`
        : "an object";
    }
    case "map":
      return "an object";
    case "list":
      return "a list";
    case "union":
      return type.alternatives.map((alternative) => describeForm(alternative.type)).join("; or ");
    case "any":
      return "anything";
  }
}

/** Words a type with its limits, for a finding that stands in for the type's own. It follows "must be". */
export function describeFormAndLimits(written: Type): string {
  const type = concrete(written);
  const pattern = type.kind === "string" && !type.form ? type.pattern : undefined;
  const limits = describeLimits(type)
    .filter((limit) => !/^(Must (be|match)|A (whole )?number)/.test(limit))
    .map((limit) => limit.charAt(0).toLowerCase() + limit.slice(1, -1));
  const form = describeForm(type);
  const matching =
    pattern === undefined ? form : `${form}${form === "text" ? "" : ","} that matches ${pattern}`;
  return limits.length > 0 ? `${matching} (${limits.join("; ")})` : matching;
}

/** Words what a type asks of an answer, as plain sentences. Those of its parts are not among them. */
export function describeLimits(type: ConcreteType): string[] {
  switch (type.kind) {
    case "string": {
      const form = type.form ?? type.format?.form;
      return [
        ...(form ? [`Must be ${form}.`] : []),
        ...(type.pattern !== undefined && !type.form ? [`Must match ${type.pattern}`] : []),
        ...between(type.minLength, type.maxLength, (amount) => counted(amount, "character")),
      ];
    }
    case "number":
      if (type.values) return [`Must be ${describeForm(type)}.`];
      return [
        type.integer ? "A whole number." : "A number.",
        ...between(type.minimum, type.maximum, String),
        ...(type.multipleOf ? [`A multiple of ${type.multipleOf}.`] : []),
      ];
    case "list":
      return [
        ...between(type.minItems, type.maxItems, (amount) => counted(amount, "item")),
        ...(type.unique ? ["No item may repeat."] : []),
        ...(type.uniqueBy === undefined ? [] : [`No two items may have the same ${type.uniqueBy}.`]),
        ...(type.contains ? describeContains(type.contains) : []),
        ...(type.startsWith ?? []).map((values, index) => `Item ${index + 1} is ${listed(values, "or")}.`),
      ];
    case "object":
      return [
        ...(type.open ? ["May have other keys too."] : []),
        ...describeKeys(type, "Each other key"),
        ...(type.patternKeys ?? []).map(
          (each) => `Keys that match ${each.pattern} hold ${describeForm(each.type)}.`,
        ),
      ];
    case "map":
      return describeKeys(type, "Each key");
    case "union":
      return type.exclusive ? ["Must fit exactly one alternative."] : [];
    case "boolean":
    case "enum":
    case "any":
      return [];
  }
}

function describeContains({ type, min, max }: NonNullable<ListType["contains"]>): string[] {
  return between(
    min || undefined,
    max,
    (amount) => `${counted(amount, "item")} must be ${describeForm(type)}`,
  );
}

function describeKeys({ minKeys, maxKeys, keys }: KeyLimits, subject: string): string[] {
  return [
    ...between(minKeys, maxKeys, (amount) => counted(amount, "key")),
    ...(keys ? [`${subject} is ${describeFormAndLimits(keys.type)}.`] : []),
  ];
}

function between(
  low: number | undefined,
  high: number | undefined,
  say: (limit: number) => string,
): string[] {
  if (high === undefined) return low === undefined ? [] : [`At least ${say(low)}.`];
  const lead = low === undefined ? "At most" : low === high ? "Exactly" : `From ${low} to`;
  return [`${lead} ${say(high)}.`];
}
