import { hasFormat, isFormatName } from "../model/formats.js";
import type { Scalar } from "../model/terms.js";
import { type Draft, hasKind } from "./draft.js";
import { all, any, check, type Formula, not, onStranger, orAbsent, presence, quantified } from "./formula.js";
import { mayOverlap } from "./loosen.js";
import type { Origin, Report } from "./report.js";
import { accepts, inferKinds, isTrivial, KINDS, type Kind, type Schema, schemasAt } from "./schema.js";
import { itemSlot, type Slot, slotAt } from "./slots.js";

/** How a formula errs where no rule can state a test. */
export interface Lean {
  readonly report: Report;
  /** The result that stands in for such a test. It turns under a negation, so that the rule only ever accepts more. */
  readonly guess: boolean;
  /** The schemas of the values around this one. */
  readonly outer: readonly Schema[];
}

function turn(lean: Lean): Lean {
  return { ...lean, guess: !lean.guess };
}

function giveUp({ report, guess }: Lean, at: Origin, reason: string): Formula {
  report.lose(at, `This is not checked in full: ${reason}.`);
  return guess;
}

/** Builds the formula that holds when the value in a slot, which is there and not `null`, passes a schema. */
export function buildFormula(schema: Schema, slot: Slot, lean: Lean): Formula {
  const cases = kindsIn(slot).map((kind) => ({ kind, formula: ofKind(schema, kind, slot, lean) }));
  const testing = cases.filter(({ formula }) => formula !== true);
  // A test is false on a value of another kind, which often makes asking for the kind needless.
  const only = (kind: Kind, formula: Formula): Formula =>
    cases.length > 1 && onStranger(formula, slot.path) ? all([isOfKind(kind, slot), formula]) : formula;
  return testing.length <= cases.length / 2
    ? all(testing.map(({ kind, formula }) => not(only(kind, not(formula)))))
    : any(cases.map(({ kind, formula }) => only(kind, formula)));
}

/** Builds a schema's formula for a slot that may hold `null`, or nothing. */
function inSlot(schema: Schema, slot: Slot, ifMissing: boolean, lean: Lean): Formula {
  const { path, forms, mayMiss, mayBeNull } = slot;
  if (forms.length === 0) return ifMissing;
  const formula = lean.outer.includes(schema)
    ? giveUp(lean, schema.at, "a rule cannot follow a recursive reference")
    : buildFormula(schema, slot, { ...lean, outer: [...lean.outer, schema] });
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

function ofKind(schema: Schema, kind: Kind, slot: Slot, lean: Lean): Formula {
  lean.report.spend();
  if (!inferKinds(schema).includes(kind)) return false;
  const few = fewValues(kind, slot);
  if (few) {
    const passing = few.filter((value) => accepts(schema, value));
    return passing.length === few.length || check(slot.path, "in", passing);
  }
  const inner = (part: Schema | undefined): Formula => !part || ofKind(part, kind, slot, lean);
  const fails = (part: Schema): Formula => not(ofKind(part, kind, slot, turn(lean)));
  const { anyOf, oneOf, branch } = schema;
  const rivals = oneOf && mayOverlap(oneOf, lean.report) ? oneOf.map(fails) : [];
  const forms = slot.forms.filter((form) => hasKind(form, kind));
  return all([
    ...(kind === "array"
      ? listTests(schema, slot, lean)
      : kind === "object"
        ? objectTests(schema, slot, forms, lean)
        : scalarTests(schema, kind, slot.path, forms)),
    ...(schema.all ?? []).map(inner),
    !anyOf || any(anyOf.map(inner)),
    !oneOf ||
      any(
        oneOf.map((option, chosen) => {
          lean.report.spend(rivals.length);
          return all([inner(option), ...rivals.filter((_, index) => index !== chosen)]);
        }),
      ),
    !schema.not || fails(schema.not),
    !branch?.so || any([fails(branch.when), inner(branch.so)]),
    !branch?.otherwise || any([inner(branch.when), inner(branch.otherwise)]),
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

function listTests(schema: Schema, slot: Slot, lean: Lean): Formula[] {
  const {
    at,
    prefix = [],
    items,
    contains,
    minContains = 1,
    maxContains,
    minItems = 0,
    maxItems = Infinity,
    unique,
  } = schema;
  const { path } = slot;
  const always = (holds: (keys: NonNullable<Draft["keys"]>) => boolean): boolean =>
    slot.forms.every((form) => !hasKind(form, "array") || holds(form.keys ?? {}));
  const isAtMost = (limit: number): boolean => always((keys) => Number(keys.maxItems ?? Infinity) <= limit);
  const isLongEnough = always((keys) => Number(keys.minItems ?? 0) >= minItems);
  const item = (part: Schema): Formula => inSlot(part, itemSlot(slot), false, lean);
  const every = (part: Schema | undefined): Formula => !part || quantified(path, "every", item(part));
  const some = (part: Schema): Formula => quantified(path, "contains", item(part));
  const isExact =
    (isAtMost(1) || (prefix.length === 0 && (!unique || always((keys) => keys.unique === true)))) &&
    (isLongEnough || minItems <= 1) &&
    (isAtMost(maxItems) || maxItems === 0) &&
    (!contains || (minContains <= 1 && maxContains === undefined));
  return [
    isExact ||
      giveUp(lean, at, "a rule cannot count or compare the items of a list, or test one by position"),
    isLongEnough || not(check(path, "empty", true)),
    maxItems > 0 || check(path, "empty", true),
    ...(prefix.length === 0 || isAtMost(1)
      ? [every(prefix[0] ?? items)]
      : [every(items && { at, anyOf: [...prefix, items] }), ...prefix.slice(0, minItems).map(some)]),
    !contains || minContains === 0 || some(contains),
  ];
}

function objectTests(schema: Schema, slot: Slot, forms: readonly Draft[], lean: Lean): Formula[] {
  const { at, properties, patterns, required = [], others, keys, minKeys = 0, maxKeys = Infinity } = schema;
  const names = new Set([...(properties?.keys() ?? []), ...required]);
  const unnamed = [others, keys, ...(patterns?.values() ?? [])].find((part) => part && !isTrivial(part));
  if (unnamed) for (const { fields } of forms) for (const name of fields?.keys() ?? []) names.add(name);
  const isCounted = forms.every(
    (form) => Number(form.keys?.minKeys ?? 0) >= minKeys && Number(form.keys?.maxKeys ?? Infinity) <= maxKeys,
  );
  const testKey = (name: string): Formula => {
    const [only, ...more] = schemasAt([schema], name);
    const part = only && more.length > 0 ? { at, all: [only, ...more] } : (only ?? { at });
    const inner = slotAt(slot, name, at);
    return inner
      ? inSlot(part, inner, !required.includes(name), lean)
      : giveUp(lean, part.at, "a rule cannot name this key");
  };
  return [
    isCounted || giveUp(lean, at, "a rule cannot count the keys of an object"),
    !unnamed ||
      forms.every(({ fields, open }) => fields && !open) ||
      giveUp(lean, unnamed.at, "a rule cannot test the keys that an object does not declare"),
    ...[...names].map(testKey),
  ];
}
