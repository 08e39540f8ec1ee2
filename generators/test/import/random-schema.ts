import type { Dice } from "../../../test/agreement/random.js";

const NAMES = ["a", "b", "c"];
const SCALARS = [null, true, false, 0, 1, 2, 2.5, 6, -3, "", "x", "y", "xyz", "2031-03-04"];
const TYPES = ["string", "integer", "number", "boolean", "array", "object", "null"];

/** A pattern that import refuses, as it can backtrack exponentially. */
const LOST = "^(x+)+$";

type Schema = boolean | Record<string, unknown>;

const some = <T>(dice: Dice, items: readonly T[], chance = 0.5) => items.filter(() => dice.chance(chance));
const merged = (parts: (() => object)[]) => Object.assign({}, ...parts.map((part) => part()));

export function randomSchema(dice: Dice) {
  /** The references that may be used so far. One that leads back is safe only below a key or an item. */
  let references: string[] = [];
  const member = (depth: number): Schema =>
    dice.chance(0.06) ? { $ref: dice.pick(["root", "root#/$defs/part"]) } : schema(depth);

  function logic(inner: () => Schema): object {
    return dice.pick<() => object>([
      () => ({ [dice.pick(["anyOf", "oneOf", "allOf"])]: [inner(), inner()] }),
      () => ({ not: inner() }),
      () => Object.fromEntries(["if", ...some(dice, ["then", "else"], 0.7)].map((key) => [key, inner()])),
    ])();
  }

  function object(depth: number, chance: number): object {
    return {
      properties: Object.fromEntries(some(dice, NAMES, chance).map((name) => [name, member(depth - 1)])),
      required: some(dice, NAMES, 0.2),
      ...(dice.chance(0.2) && { additionalProperties: dice.chance(0.6) ? false : schema(0) }),
      ...(dice.chance(0.1) && { dependentRequired: { [dice.pick(NAMES)]: [dice.pick(NAMES)] } }),
      ...(dice.chance(0.15) && { unevaluatedProperties: dice.pick([false, false, true, schema(0)]) }),
      ...(dice.chance(0.1) && { [dice.pick(["minProperties", "maxProperties"])]: dice.between(1, 2) }),
      ...(dice.chance(0.07) && { patternProperties: { [dice.pick(["^[cd]", "^d$"])]: schema(0) } }),
      ...(dice.chance(0.05) && {
        propertyNames: dice.pick([{ pattern: "[abd]" }, { enum: ["a", "b", "c"] }]),
      }),
      ...(references.length > 0 && dice.chance(0.05) && { $ref: dice.pick(references) }),
      ...(depth > 0 &&
        dice.chance(chance - 0.2) &&
        logic(() => ({ ...object(Math.min(depth - 1, 1), 0.3) }))),
    };
  }

  function keywords(type: string, depth: number): object {
    if (type === "object") return depth > 0 ? object(depth, 0.6) : {};
    const limit = (keyword: string) => () => ({ [keyword]: dice.between(1, 3) });
    const options: Record<string, (() => object)[]> = {
      string: [limit("minLength"), limit("maxLength"), () => ({ pattern: "^x" }), () => ({ pattern: LOST })],
      number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"]
        .map(limit)
        .concat(() => ({ multipleOf: 1.25 })),
      array: [
        ...[limit("minItems"), limit("maxItems"), () => ({ uniqueItems: true })],
        ...[limit("minContains"), limit("maxContains"), () => ({ unevaluatedItems: schema(0) })],
        ...["items", "items", "contains"].map((keyword) => () => ({ [keyword]: member(depth - 1) })),
      ],
    };
    if (type === "array" && dice.chance(0.2))
      return dice.pick([
        { prefixItems: [{ enum: ["x", "y"] }], items: schema(0) },
        { prefixItems: [schema(0)], unevaluatedItems: false },
        { const: [dice.pick(["x", "y"])] },
      ]);
    return merged(some(dice, options[type === "integer" ? "number" : type] ?? [], 0.25));
  }

  function schema(depth: number): Schema {
    if (depth < 0 || dice.chance(0.05)) return dice.chance(0.7) ? { type: "string" } : dice.chance(0.5);
    if (references.length > 0 && dice.chance(0.12)) return { $ref: dice.pick(references) };
    if (dice.chance(0.2))
      return dice.chance(0.4) ? { const: dice.pick(SCALARS) } : { enum: ["x", ...some(dice, SCALARS, 0.2)] };
    if (depth > 0 && dice.chance(0.2)) return { ...logic(() => schema(depth - 1)) };
    const type = dice.pick(TYPES);
    const types = [...new Set([type, ...some(dice, TYPES, 0.1)])];
    return { ...(dice.chance(0.9) && { type: types }), ...keywords(type, depth) };
  }

  const [part, anchored, inner] = [schema(1), schema(1), schema(0)];
  // The same anchor and pointer mean another schema under an inner `$id`.
  const scoped = {
    $id: "scoped",
    $ref: dice.pick(["#mark", "#/$defs/part"]),
    $defs: { part: { $anchor: "mark", allOf: [inner] } },
  };
  references = ["#/$defs/part", "#mark", "scoped", "scoped#mark"];
  return {
    $id: "https://schemas.example/root",
    type: "object",
    $defs: { scoped, part, anchored: { $anchor: "mark", allOf: [anchored] } },
    ...object(dice.between(2, 3), 0.8),
  };
}

function randomValue(dice: Dice, depth: number): unknown {
  if (depth === 0 || dice.chance(0.6)) return dice.pick(SCALARS);
  if (dice.chance(0.5)) return randomObject(dice, depth - 1);
  return Array.from({ length: dice.between(0, 3) }, () => randomValue(dice, depth - 1));
}

export function randomObject(dice: Dice, depth: number): object {
  const names = [...some(dice, NAMES), ...some(dice, ["d"], 0.1)];
  return Object.fromEntries(names.map((name) => [name, randomValue(dice, depth)]));
}
