import type { Check, FieldCheck, Use } from "../format/checks.js";
import type { LinkedPlan } from "../format/plan.js";
import type { ConcreteType, Field, KeyLimits, StringType, Type } from "../format/types.js";
import { concrete, isNullable, needsKey } from "../types.js";
import { describeFormAndLimits } from "../wording/types.js";
import { planAssurance } from "./assurance.js";
import { findConcealed, type Holder } from "./concealment.js";
import { findCheckDepth } from "./depth.js";
import { planNeed } from "./needs.js";
import { planRule, planWithheld } from "./rules.js";
import type { Draft } from "./shapes.js";
import { findTag, planUnion } from "./unions.js";

/** Gives each type its checks, in their order, and each field what a form needs to know of the rules. */
export function addChecks(plan: LinkedPlan, drafts: readonly Draft<ConcreteType>[]): void {
  const concealed = findConcealed(plan);
  const use = (type: Type, holder: Holder): Use => ({ type, conceal: concealed.has(holder) || undefined });
  for (const type of drafts) {
    const credential = plan.credentials.find((each) => each.type === type);
    const limit = credential && findCheckDepth(type);
    if (type.kind === "union" && type.exclusive) type.tag = findTag(type);
    type.checks = [
      ...(limit ? [{ check: "depth", limit } as const] : []),
      ...planChecks(type, use),
      ...(credential ? planAssurance(credential, plan.vocabulary) : []),
    ];
    if (type.kind !== "object") continue;
    for (const field of type.fields as readonly Draft<Field>[]) field.need = planNeed(field, type);
  }
}

function planChecks(type: ConcreteType, use: (type: Type, holder: Holder) => Use): Check[] {
  switch (type.kind) {
    case "any":
      return [];
    case "boolean":
      return [{ check: "boolean" }];
    case "number":
      if (type.values) return [{ check: "numberEnum", values: type.values }];
      return [
        { check: "number", integer: type.integer, minimum: type.minimum, maximum: type.maximum },
        ...(type.multipleOf ? [{ check: "multipleOf", divisor: type.multipleOf } as const] : []),
      ];
    case "enum":
      return [{ check: "enum", values: type.values.map(({ value }) => value) }];
    case "string":
      return planStringChecks(type);
    case "list": {
      const {
        items,
        minItems,
        maxItems,
        nullItems: skipNull,
        startsWith: positions,
        uniqueBy,
        contains,
      } = type;
      return [
        { check: "list", minItems, maxItems },
        ...only(isChecked(items), { check: "items", ...use(items, type), skipNull }),
        ...(positions ? [{ check: "startsWith", positions } as const] : []),
        ...only(type.unique, { check: "unique" }),
        ...(uniqueBy === undefined ? [] : [{ check: "uniqueBy", key: uniqueBy } as const]),
        ...(contains
          ? [{ check: "contains", ...contains, form: describeFormAndLimits(contains.type) } as const]
          : []),
      ];
    }
    case "map":
      return [
        { check: "object" },
        ...planKeyChecks(type, []),
        ...only(isChecked(type.items), {
          check: "values",
          ...use(type.items, type),
          skipNull: type.nullItems,
        }),
      ];
    case "union":
      return [planUnion(type, use)];
    case "object": {
      const { fields, rules, others, open, patternKeys } = type;
      const keys = fields.map(({ name }) => name);
      const exceptPatterns = patternKeys?.map(({ pattern }) => pattern);
      return [
        { check: "object", keys: open ? undefined : keys },
        ...planKeyChecks(type, keys),
        ...(patternKeys ?? []).map(
          (each): Check => ({
            check: "patternKeys",
            pattern: each.pattern,
            ...use(each.type, type),
            except: keys,
          }),
        ),
        ...(others
          ? only(isChecked(others), { check: "values", ...use(others, type), except: keys, exceptPatterns })
          : []),
        ...fields.flatMap((field) => planField(field, use(field.type, field))),
        ...planWithheld(type),
        ...rules.filter(({ assuranceCheck }) => !assuranceCheck).map(planRule),
      ];
    }
  }
}

/** A field's own pattern says more than its format, so it speaks first. */
function planStringChecks({ format, minLength, maxLength, pattern, form }: StringType): Check[] {
  const isPlain = !format && pattern === undefined;
  return [
    ...only(isPlain || (minLength ?? maxLength) !== undefined, { check: "text", minLength, maxLength }),
    ...(pattern === undefined
      ? []
      : [{ check: "pattern", pattern, form: form ?? `text that matches ${pattern}` } as const]),
    ...(format ? [{ check: "format", format } as const] : []),
  ];
}

function planField(field: Field, use: Use): Check[] {
  const mayBe: FieldCheck["mayBe"] = [
    ...(needsKey(field) ? [] : ["missing" as const]),
    ...(isNullable(field) ? ["null" as const] : []),
  ];
  return only(mayBe.length < 2 || isChecked(field.type), { check: "field", name: field.name, ...use, mayBe });
}

function planKeyChecks({ minKeys: min, maxKeys: max, keys }: KeyLimits, except: readonly string[]): Check[] {
  return [
    ...only((min ?? max) !== undefined, { check: "keyCount", min, max }),
    ...(keys ? [{ check: "keys", ...keys, except, form: describeFormAndLimits(keys.type) } as const] : []),
  ];
}

function isChecked(type: Type): boolean {
  return concrete(type).kind !== "any";
}

function only(isWanted: boolean, check: Check): Check[] {
  return isWanted ? [check] : [];
}
