// Steers random values towards or away from a condition. It only picks inputs: it gives no verdict.
import {
  type Condition,
  negate,
  type Presence,
  type Test,
  type ValueTest,
} from "../../generators/src/model/conditions.js";
import { hasFormat } from "../../generators/src/model/formats.js";
import type { FieldPath } from "../../generators/src/model/terms.js";
import { listForms, type Type } from "../../generators/src/model/types.js";
import type { Dice } from "./random.js";
import { stringsIn, stringsLike } from "./strings.js";

/** A value that may be replaced, and its type. */
export interface Box {
  readonly type: Type;
  value: unknown;
}

type Draw = (type: Type) => unknown;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The type of an object's property or a map's value. */
export function typeAt(type: Type, key: string): Type | undefined {
  for (const form of listForms(type)) {
    if (form.kind === "map") return form.items;
    const field = form.kind === "object" && form.fields.find(({ name }) => name === key);
    if (field) return field.type;
  }
  return undefined;
}

function read(root: unknown, path: FieldPath): unknown {
  const step = (value: unknown, key: string) =>
    isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return path.reduce(step, root) ?? undefined;
}

export function holds(condition: Condition, root: unknown): boolean {
  if (condition.kind === "all") return condition.conditions.every((part) => holds(part, root));
  if (condition.kind === "any") return condition.conditions.some((part) => holds(part, root));
  const value = read(root, condition.path);
  if (condition.kind === "presence" && condition.orNull) {
    const holder = read(root, condition.path.slice(0, -1));
    return (isRecord(holder) && Object.hasOwn(holder, condition.path.at(-1) ?? "")) === condition.present;
  }
  if (condition.kind === "presence") return (value !== undefined) === condition.present;
  const { test } = condition;
  const other = "other" in test ? read(root, test.other.path) : value;
  if (value === undefined || other === undefined) return condition.ifAbsent;
  return passes(test, value, other) !== condition.negated;
}

function passes(test: Test, value: unknown, other: unknown): boolean {
  switch (test.operator) {
    case "sameAs":
      return value === other;
    case "prefixedBy":
      return String(value).startsWith(String(other));
    case "in":
      return test.values.some((listed) => listed === value);
    case "bound":
      return test.bound === "atLeast"
        ? Number(value) >= Number(test.limit)
        : Number(value) <= Number(test.limit);
    case "multipleOf":
      return Number(value) % test.divisor === 0;
    case "format":
      return hasFormat(String(value), test.format);
    case "matches":
      return new RegExp(test.pattern, "u").test(String(value));
    case "empty":
      return Array.isArray(value) && value.length === 0;
    case "contains":
      return Array.isArray(value) && value.some((item) => holds(test.condition, item));
    case "every":
      return Array.isArray(value) && value.every((item) => holds(test.condition, item));
    case "keys":
      return Object.keys(Object(value)).every((key) => test.keys.includes(key));
    default:
      return true;
  }
}

/** Changes the boxed value so that the condition is likely to hold. */
export function force(condition: Condition, box: Box, dice: Dice, draw: Draw): void {
  if (holds(condition, box.value)) return;
  if (condition.kind === "all" || condition.kind === "any") {
    const { conditions } = condition;
    const parts = condition.kind === "any" && conditions.length > 0 ? [dice.pick(conditions)] : conditions;
    for (const part of parts) force(part, box, dice, draw);
    return;
  }
  for (let attempt = 0; attempt < 20 && !holds(condition, box.value); attempt++) {
    const value = candidate(condition, read(box.value, condition.path), dice, draw);
    box.value = written(box, condition.path, value, draw);
  }
}

function candidate(leaf: Presence | ValueTest, current: unknown, dice: Dice, draw: Draw): unknown {
  if (leaf.kind === "presence") return leaf.present ? draw(leaf.type) : dice.pick([undefined, null]);
  const { test, negated } = leaf;
  if (dice.chance(0.3)) return draw(leaf.type);
  switch (test.operator) {
    case "in":
      return negated || test.values.length === 0 ? draw(leaf.type) : dice.pick(test.values);
    case "bound":
      return Number(test.limit) + dice.pick([-1, 0, 1]);
    case "format":
      return dice.pick(stringsIn(test.format));
    case "matches":
      return negated ? draw(leaf.type) : dice.pick(stringsLike(test.pattern));
    case "keys":
      return {};
    case "empty":
      return negated ? draw(leaf.type) : [];
    case "contains":
    case "every": {
      const list = listForms(leaf.type).find((form) => form.kind === "list");
      if (!list) return current;
      const items = Array.isArray(current) && current.length > 0 ? current : [draw(list.items)];
      const oneIsEnough = (test.operator === "contains") !== negated;
      const chosen = dice.between(0, items.length - 1);
      return items.map((value, index) => {
        const item = { type: list.items, value };
        if (!oneIsEnough || index === chosen)
          force(negated ? negate(test.condition) : test.condition, item, dice, draw);
        return item.value ?? null;
      });
    }
    default:
      return draw(leaf.type);
  }
}

function written({ type, value: old }: Box, [key, ...rest]: FieldPath, value: unknown, draw: Draw): unknown {
  if (key === undefined) return value;
  const form = listForms(type).find((each) => typeAt(each, key));
  const inner = form && typeAt(form, key);
  if (!inner) return old;
  const holder = isRecord(old) ? old : (draw(form) as Record<string, unknown>);
  holder[key] = written({ type: inner, value: read(holder, [key]) }, rest, value, draw);
  if (holder[key] === undefined) delete holder[key];
  return holder;
}
