import { hasFormat, isFormatName } from "../model/formats.js";
import type { Scalar } from "../model/terms.js";
import { type Draft, hasKind } from "./draft.js";
import {
  all,
  any,
  check,
  type Formula,
  Inexpressible,
  not,
  onStranger,
  orAbsent,
  presence,
  quantified,
} from "./formula.js";
import type { Report } from "./report.js";
import { accepts, inferKinds, isTrivial, KINDS, type Kind, type Schema } from "./schema.js";
import { itemSlot, type Slot, slotAt } from "./slots.js";

/** Builds the formula that holds when the value in a slot, which is there and not `null`, passes a schema. */
export function buildFormula(schema: Schema, slot: Slot, report: Report): Formula {
  const cases = kindsIn(slot).map((kind) => ({ kind, formula: ofKind(schema, kind, slot, report) }));
  const testing = cases.filter(({ formula }) => formula !== true);
  // A test is false on a value of another kind, which often makes asking for the kind needless.
  const only = (kind: Kind, formula: Formula): Formula =>
    cases.length > 1 && onStranger(formula, slot.path) ? all([isOfKind(kind, slot), formula]) : formula;
  return testing.length <= cases.length / 2
    ? all(testing.map(({ kind, formula }) => not(only(kind, not(formula)))))
    : any(cases.map(({ kind, formula }) => only(kind, formula)));
}

/** Builds a schema's formula for a slot that may hold `null`, or nothing. */
function inSlot(schema: Schema, slot: Slot, ifMissing: boolean, report: Report): Formula {
  const { path, forms, mayMiss, mayBeNull } = slot;
  if (forms.length === 0) return ifMissing;
  const formula = buildFormula(schema, slot, report);
  if (!mayBeNull) return mayMiss ? orAbsent(formula, path, ifMissing) : formula;
  const ifNull = accepts(schema, null);
  const withNull = orAbsent(formula, path, ifNull);
  if (!mayMiss || ifNull === ifMissing) return withNull;
  return ifMissing ? any([not(presence("given", path)), withNull]) : all([presence("given", path), withNull]);
}

function kindsIn({ forms }: Slot): Kind[] {
  return KINDS.filter((kind) => forms.some((form) => hasKind(form, kind)));
}

/** Lists all values of a kind that a slot can hold, if they are few. */
function fewValues(kind: Kind, { forms }: Slot): Scalar[] | undefined {
  if (kind === "boolean") return [true, false];
  const own = forms.filter((form) => hasKind(form, kind));
  return own.every(({ values }) => values)
    ? [...new Set(own.flatMap(({ values = [] }) => values))]
    : undefined;
}

function isOfKind(kind: Kind, slot: Slot): Formula {
  const { path } = slot;
  const values = fewValues(kind, slot);
  if (values) return check(path, "in", values);
  if (kind === "string") return check(path, "matches", "^");
  if (kind === "number") return any([check(path, "atLeast", 0), check(path, "atMost", 0)]);
  if (kind === "object")
    return not(any(kindsIn(slot).flatMap((other) => (other === kind ? [] : isOfKind(other, slot)))));
  const someItem = (item: Formula): Formula => quantified(path, "contains", item);
  return any([
    check(path, "empty", true),
    someItem(presence("present", [])),
    someItem(not(presence("present", []))),
  ]);
}

function ofKind(schema: Schema, kind: Kind, slot: Slot, report: Report): Formula {
  report.spend();
  if (!inferKinds(schema).includes(kind)) return false;
  const few = fewValues(kind, slot);
  if (few) {
    const passing = few.filter((value) => accepts(schema, value));
    return passing.length === few.length || check(slot.path, "in", passing);
  }
  const inner = (part: Schema | undefined): Formula => !part || ofKind(part, kind, slot, report);
  const { anyOf, oneOf, branch } = schema;
  const options = oneOf?.map(inner);
  const premise = inner(branch?.when);
  const forms = slot.forms.filter((form) => hasKind(form, kind));
  return all([
    ...(kind === "array"
      ? listTests(schema, slot, report)
      : kind === "object"
        ? objectTests(schema, slot, forms, report)
        : scalarTests(schema, kind, slot.path, forms)),
    ...(schema.all ?? []).map(inner),
    !anyOf || any(anyOf.map(inner)),
    !options ||
      any(
        options.map((_, chosen) =>
          all(
            options.map((option, index) => {
              report.spend();
              return index === chosen ? option : not(option);
            }),
          ),
        ),
      ),
    !schema.not || not(inner(schema.not)),
    any([not(premise), inner(branch?.so)]),
    any([premise, inner(branch?.otherwise)]),
  ]);
}

function scalarTests(
  schema: Schema,
  kind: Kind,
  path: readonly string[],
  forms: readonly Draft[],
): Formula[] {
  if (schema.values) {
    const fits = (value: Scalar): boolean =>
      forms.some(
        ({ type, values }) =>
          values?.some((each) => each === value) ?? (!isFormatName(type) || hasFormat(String(value), type)),
      );
    const values = schema.values
      .filter((value) => value !== null)
      .filter((value) => typeof value === kind && fits(value) && accepts(schema, value));
    return [check(path, "in", values)];
  }
  const test = (key: keyof Schema, operator: string, operand: Scalar | undefined): Formula =>
    schema[key] === undefined ||
    forms.every(({ keys }) => keys?.[key] === schema[key]) ||
    check(path, operator, operand);
  const are = (wanted: string): boolean => forms.every(({ type }) => type === wanted);
  const { format, minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema;
  if (kind === "string") {
    return [
      !format || are(format) || check(path, "is", format),
      test("pattern", "matches", schema.pattern),
      test("minLength", "matches", `^[\\s\\S]{${schema.minLength}}`),
      test("maxLength", "matches", `^[\\s\\S]{0,${schema.maxLength}}$`),
    ];
  }
  return [
    are("integer") || test("integer", "multipleOf", 1),
    test("minimum", "atLeast", minimum),
    test("maximum", "atMost", maximum),
    exclusiveMinimum === undefined || not(check(path, "atMost", exclusiveMinimum)),
    exclusiveMaximum === undefined || not(check(path, "atLeast", exclusiveMaximum)),
    test("multipleOf", "multipleOf", schema.multipleOf),
  ];
}

function listTests(schema: Schema, slot: Slot, report: Report): Formula[] {
  const { at, prefix, items, contains, minItems = 0, maxItems = Infinity, unique } = schema;
  const { path } = slot;
  const always = (holds: (keys: NonNullable<Draft["keys"]>) => boolean): boolean =>
    slot.forms.every((form) => !hasKind(form, "array") || holds(form.keys ?? {}));
  const isLongEnough = always((keys) => Number(keys.minItems ?? 0) >= minItems);
  const isShortEnough = always((keys) => Number(keys.maxItems ?? Infinity) <= maxItems);
  if (
    prefix ||
    (unique && !always((keys) => keys.unique === true)) ||
    (!isLongEnough && minItems > 1) ||
    (!isShortEnough && maxItems > 0)
  )
    throw new Inexpressible(
      "a rule cannot count or compare the items of a list, or test one by position",
      at,
    );
  const item = (part: Schema): Formula => inSlot(part, itemSlot(slot), false, report);
  return [
    isLongEnough || not(check(path, "empty", true)),
    isShortEnough || check(path, "empty", true),
    !items || quantified(path, "every", item(items)),
    !contains || quantified(path, "contains", item(contains)),
  ];
}

function objectTests(schema: Schema, slot: Slot, forms: readonly Draft[], report: Report): Formula[] {
  const { at, properties, required = [], others } = schema;
  const names = new Set([...(properties?.keys() ?? []), ...required]);
  if (others && !isTrivial(others)) {
    if (forms.some(({ fields, open }) => !fields || open))
      throw new Inexpressible("a rule cannot test the keys that an object does not declare", others.at);
    for (const { fields } of forms) for (const name of fields?.keys() ?? []) names.add(name);
  }
  return [...names].map((name) => {
    const part = properties?.get(name) ?? others ?? { at };
    return inSlot(part, slotAt(slot, name, at), !required.includes(name), report);
  });
}
