import type { Dice } from "../../../test/agreement/random.js";

const NAMES = ["a", "b", "c"];
const SCALARS = [null, true, false, 0, 1, 2, 2.5, 6, -3, "", "x", "y", "xyz", "2031-03-04"];
const TYPES = ["string", "integer", "number", "boolean", "array", "object", "null"];

type Schema = boolean | Record<string, unknown>;

const some = <T>(dice: Dice, items: readonly T[], chance = 0.5) => items.filter(() => dice.chance(chance));
const merged = (parts: (() => object)[]) => Object.assign({}, ...parts.map((part) => part()));

export function randomSchema(dice: Dice) {
  let shared = false;

  function logic(inner: () => Schema): object {
    return dice.pick<() => object>([
      () => ({ [dice.pick(["anyOf", "oneOf", "allOf"])]: [inner(), inner()] }),
      () => ({ not: inner() }),
      () => Object.fromEntries(["if", ...some(dice, ["then", "else"], 0.7)].map((key) => [key, inner()])),
    ])();
  }

  function object(depth: number, chance: number): object {
    return {
      properties: Object.fromEntries(some(dice, NAMES, chance).map((name) => [name, schema(depth - 1)])),
      required: some(dice, NAMES, 0.2),
      ...(dice.chance(0.2) && { additionalProperties: dice.chance(0.6) ? false : schema(0) }),
      ...(dice.chance(0.1) && { dependentRequired: { [dice.pick(NAMES)]: [dice.pick(NAMES)] } }),
      ...(depth > 0 &&
        dice.chance(chance - 0.2) &&
        logic(() => ({ ...object(Math.min(depth - 1, 1), 0.3) }))),
    };
  }

  function keywords(type: string, depth: number): object {
    if (type === "object") return depth > 0 ? object(depth, 0.6) : {};
    const limit = (keyword: string) => () => ({ [keyword]: dice.between(1, 3) });
    const options: Record<string, (() => object)[]> = {
      string: [limit("minLength"), limit("maxLength"), () => ({ pattern: "^x" }), () => ({ format: "date" })],
      number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"].map(limit),
      array: [
        ...[limit("minItems"), limit("maxItems"), () => ({ uniqueItems: true })],
        ...["items", "items", "contains"].map((keyword) => () => ({ [keyword]: schema(depth - 1) })),
      ],
    };
    // Ajv lets an empty list pass `contains` beside `prefixItems`, so they stay apart.
    if (type === "array" && dice.chance(0.2))
      return { prefixItems: [{ enum: ["x", "y"] }], items: schema(0) };
    return merged(some(dice, options[type === "integer" ? "number" : type] ?? [], 0.25));
  }

  function schema(depth: number): Schema {
    if (depth < 0 || dice.chance(0.05)) return dice.chance(0.7) ? { type: "string" } : dice.chance(0.5);
    if (shared && dice.chance(0.1)) return { $ref: "#/$defs/part" };
    if (dice.chance(0.2))
      return dice.chance(0.4) ? { const: dice.pick(SCALARS) } : { enum: ["x", ...some(dice, SCALARS, 0.2)] };
    if (depth > 0 && dice.chance(0.2)) return { ...logic(() => schema(depth - 1)) };
    const type = dice.pick(TYPES);
    const types = [...new Set([type, ...some(dice, TYPES, 0.1)])];
    return { ...(dice.chance(0.9) && { type: types }), ...keywords(type, depth) };
  }

  const part = schema(1);
  shared = true;
  return { type: "object", $defs: { part }, ...object(dice.between(2, 3), 0.8) };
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
