import {
  anyOf,
  type Condition,
  type FieldPath,
  hasNullItems,
  type Leaf,
  type ListType,
  type MapType,
  negate,
  type ObjectType,
  type Rule,
  type Scalar,
  type Type,
} from "../../../plan/index.js";
import {
  both,
  covers,
  either,
  everything,
  type Form,
  listValues,
  measureBreadth,
  type Shape,
  type Slot,
  withMember,
  withValues,
} from "./shapes.js";

/** More alternatives than this make a type that nobody can read, and grow exponentially. */
export const MOST_CASES = 32;

/** A shape that holds every value that meets a condition. Unless it is `exact`, it holds others too. */
interface Narrowing {
  readonly shape: Shape;
  readonly exact: boolean;
}

/** Finds the shape of the objects that keep a rule. */
export function narrowByRule(object: ObjectType, { when, demands }: Rule): Narrowing {
  return narrow(object, when ? anyOf([negate(when), demands]) : demands);
}

function narrow(type: Type, condition: Condition): Narrowing {
  const slot = { type, optional: false };
  if (condition.kind === "presence" || condition.kind === "value") {
    // A shape does not tell `null` from a missing key.
    if (condition.kind === "presence" && condition.orNull) return roughly(everything(slot));
    return narrowPath(slot, condition.path, condition);
  }
  const { kind, conditions } = condition;
  const [first] = conditions;
  if (!first) return exactly(kind === "all" ? everything(slot) : []);
  if (conditions.length === 1) return narrow(type, first);

  // Each step copies what it has so far, so halving keeps a long condition from taking quadratic time.
  const middle = Math.ceil(conditions.length / 2);
  const left = narrow(type, { kind, conditions: conditions.slice(0, middle) });
  const right = narrow(type, { kind, conditions: conditions.slice(middle) });
  const tooMany = roughly(kind === "all" ? left.shape : everything(slot));
  if (kind === "all" && measureBreadth(left.shape) * measureBreadth(right.shape) > MOST_CASES * 4)
    return tooMany;
  const shape = (kind === "all" ? both : either)(left.shape, right.shape);
  return measureBreadth(shape) > MOST_CASES ? tooMany : { shape, exact: left.exact && right.exact };
}

function narrowPath(slot: Slot, path: FieldPath, leaf: Leaf): Narrowing {
  const [key, ...rest] = path;
  const ifAbsent = leaf.kind === "presence" ? !leaf.present : leaf.ifAbsent;
  const parts = everything(slot).map(({ form }): Narrowing => {
    if (form === "absent") return exactly(ifAbsent ? [{ form }] : []);
    if (key === undefined) return narrowValue(form, leaf);
    const inner = form.kind === "object" || form.kind === "map" ? slotAt(form, key) : undefined;
    if (inner) {
      const { shape, exact } = narrowPath(inner, rest, leaf);
      return { shape: withMember({ form }, key, { ...inner, shape }), exact };
    }
    const mayHaveKey = form.kind === "any" || (form.kind === "object" && form.open);
    return mayHaveKey ? roughly([{ form }]) : exactly(ifAbsent ? [{ form }] : []);
  });
  return { shape: parts.flatMap(({ shape }) => shape), exact: parts.every(({ exact }) => exact) };
}

function narrowValue(form: Form, leaf: Leaf): Narrowing {
  if (leaf.kind === "presence") return exactly(leaf.present ? [{ form }] : []);
  const { test, negated } = leaf;
  const otherKind = form.kind === "any" ? roughly([{ form }]) : exactly(negated ? [{ form }] : []);
  switch (test.operator) {
    case "in":
      return narrowToValues(form, test.values, negated);
    case "empty":
      if (form.kind !== "list") return otherKind;
      return exactly([negated ? { form, nonEmpty: true } : { form, items: [] }]);
    case "contains":
    case "every":
      if (form.kind !== "list") return otherKind;
      // No type says that some item passes a test, only that there is an item.
      if ((test.operator === "contains") !== negated) return roughly([{ form, nonEmpty: true }]);
      return narrowItems(form, negated ? negate(test.condition) : test.condition);
    case "bound":
    case "multipleOf":
    case "format":
    case "matches":
    case "keys":
    case "sameAs":
    case "prefixedBy":
    case "time":
      return roughly([{ form }]);
  }
}

function narrowToValues(form: Form, values: readonly Scalar[], negated: boolean): Narrowing {
  const listed = new Set(values);
  const passing = listValues(form)?.filter((value) => listed.has(value) !== negated);
  if (passing) return exactly(withValues(form, passing));
  const fitting = values.filter((value) => form.kind === "any" || form.kind === typeof value);
  return negated ? { shape: [{ form }], exact: fitting.length === 0 } : exactly(withValues(form, fitting));
}

function narrowItems(form: ListType, condition: Condition): Narrowing {
  const all = everything({ type: form.items, optional: false });
  // A shape of items does not allow for null.
  if (hasNullItems(form)) return roughly([{ form }]);
  const { shape, exact } = narrow(form.items, condition);
  return { shape: [covers(shape, all) ? { form } : { form, items: shape }], exact };
}

const slots = new WeakMap<ObjectType, ReadonlyMap<string, Slot>>();

function slotAt(form: ObjectType | MapType, key: string): Slot | undefined {
  if (form.kind === "map") return { type: form.items, optional: true };
  const byName =
    slots.get(form) ??
    new Map(form.fields.map(({ name, type, required }) => [name, { type, optional: !required }]));
  slots.set(form, byName);
  return byName.get(key);
}

function exactly(shape: Shape): Narrowing {
  return { shape, exact: true };
}

function roughly(shape: Shape): Narrowing {
  return { shape, exact: false };
}
