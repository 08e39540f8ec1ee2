import type { Condition, FieldPath, Leaf, ObjectType, Presence, Test } from "../../plan/index.js";
import {
  both,
  either,
  type Keywords,
  NULL,
  oneOfValues,
  orNull,
  propertyKeywords,
  reference,
  type Schema,
} from "./keywords.js";
import { holdsOnlyObjects, itemSlot, propertySlot, type Slot, toSlot } from "./slots.js";

/** The value that a schema is about. `typed` says that the enclosing schema makes it an object. */
type Place = Slot & { readonly typed?: boolean };

/**
 * Writes a condition as a schema to apply to its object. The two agree wherever the object's structure is sound.
 *
 * @param condition The result of `weaken` or `strengthen`.
 */
export function conditionSchema(condition: Condition, owner: ObjectType): Schema {
  return schemaAt(condition, { ...toSlot(owner), typed: true });
}

function schemaAt(condition: Condition, place: Place): Schema {
  switch (condition.kind) {
    case "all":
      return both(withPresenceFolded(condition.conditions).map((part) => schemaAt(part, place)));
    case "any":
      return either(condition.conditions.map((part) => schemaAt(part, place)));
    case "presence":
    case "value":
      return alongPath(condition, condition.path, place);
  }
}

/** Folds "present" and "this value if present" into one test that fails on absence, which reads better. */
function withPresenceFolded(parts: readonly Condition[]): Condition[] {
  const toKey = (leaf: Leaf): string => JSON.stringify(leaf.path);
  const demanded = new Set(parts.flatMap((part) => (isDemand(part) ? toKey(part) : [])));
  const tested = new Set(parts.flatMap((part) => (part.kind === "value" ? toKey(part) : [])));
  return parts
    .filter((part) => !(isDemand(part) && tested.has(toKey(part))))
    .map((part) =>
      part.kind === "value" && demanded.has(toKey(part)) ? { ...part, ifAbsent: false } : part,
    );
}

function isDemand(condition: Condition): condition is Presence & { present: true } {
  return condition.kind === "presence" && condition.present && !condition.orNull;
}

function alongPath(leaf: Leaf, [name, ...rest]: FieldPath, place: Place): Schema {
  if (name === undefined) return valueSchema(leaf, place);
  const required = leaf.kind === "presence" ? leaf.present : !leaf.ifAbsent;
  const schema = alongPath(leaf, rest, propertySlot(place, name));
  const keywords = propertyKeywords([{ name, schema, required }]);
  if (place.typed) return keywords;
  const object = { type: "object", ...keywords };
  if (required) return object;
  if (!holdsOnlyObjects(place)) return either([{ not: { type: "object" } }, object]);
  return place.nullable ? orNull(object) : object;
}

function valueSchema(leaf: Leaf, slot: Slot): Schema {
  if (leaf.kind === "presence") {
    if (!slot.nullable || leaf.orNull) return leaf.present;
    return leaf.present ? { not: NULL } : NULL;
  }
  const test = testSchema(leaf.test, slot);
  const schema = slot.nullable && leaf.ifAbsent !== leaf.negated ? orNull(test) : test;
  return leaf.negated ? { not: schema } : schema;
}

/** Writes a test as a schema, which fails on `null` and on a value of another kind. */
function testSchema(test: Test, slot: Slot): Keywords {
  switch (test.operator) {
    case "in":
      return oneOfValues(test.values);
    case "bound":
      return { type: "number", [test.bound === "atLeast" ? "minimum" : "maximum"]: test.limit };
    case "multipleOf":
      return { type: "number", multipleOf: test.divisor };
    case "format":
      return reference(test.format.name);
    case "matches":
      return { type: "string", pattern: test.pattern };
    case "empty":
      return { type: "array", maxItems: 0 };
    case "contains":
      return { type: "array", contains: schemaAt(test.condition, itemSlot(slot)) };
    case "every":
      return { type: "array", items: schemaAt(test.condition, itemSlot(slot)) };
    case "keys":
      return { type: "object", propertyNames: oneOfValues(test.keys) };
    case "sameAs":
    case "prefixedBy":
    case "time":
      throw new Error(`JSON Schema cannot express the operator ${test.operator}.`);
  }
}
