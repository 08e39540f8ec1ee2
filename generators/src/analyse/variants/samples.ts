import {
  compilePattern,
  concrete,
  type ListType,
  type MapType,
  type ObjectType,
  type Type,
} from "../../plan/index.js";
import { CASE_CLOCK } from "../conformance.js";
import { solve } from "../solver/solve.js";
import type { Variant } from "./variant.js";

export const NOW = CASE_CLOCK.getTime();

/** No variant changes a value that lies deeper than this, well within what a reader of JSON takes. */
export const DEEPEST = 24;

/** Types that use each other several times over would make a full value grow without bound. */
const MOST_PARTS = 5000;

const known = new WeakMap<Type, unknown>();

/** Finds a small value of a type, which keeps the type's rules if it can. There is one search for each type. */
export function findSample(written: Type): unknown {
  const type = concrete(written);
  if (!known.has(type)) {
    const sound = solve({ type, goals: [] }, () => true, NOW);
    const outcome = sound.kind === "found" ? sound : solve({ type, goals: [] }, () => false, NOW);
    known.set(type, outcome.kind === "found" ? outcome.value : undefined);
  }
  return known.get(type);
}

/** Finds a text in which a pattern finds a match. */
export function findMatch(pattern: string): string | undefined {
  const text = findSample({ kind: "string", pattern, checks: [] });
  return typeof text === "string" ? text : undefined;
}

/** Gives a key that is no field and matches no pattern of an object or a map, and has the type of its keys if it can. */
export function findOtherKey(type: ObjectType | MapType, usual?: string): string {
  const { fields = [], patternKeys = [] } = type.kind === "object" ? type : {};
  const stranger = nameStranger(fields, usual);
  const isFree = (key: unknown): key is string =>
    typeof key === "string" &&
    !fields.some(({ name }) => name === key) &&
    !patternKeys.some((each) => compilePattern(each).test(key));
  return [type.keys && findSample(type.keys.type), stranger, "0", "?"].find(isFree) ?? stranger;
}

/** Lists nested lists that bring a credential to its limit of depth, and past it, as the value of one of its keys. */
export function listDepths(limit: number): Variant[] {
  const nest = (levels: number): string => "[".repeat(levels) + "]".repeat(levels);
  return [
    { about: "as deep as is allowed", json: nest(limit - 1) },
    { about: "too deep", json: nest(limit) },
  ];
}

/** Lists the items that a list must start with. */
export function listFirstItems({ startsWith = [] }: ListType): unknown[] {
  return startsWith.map(([value]) => value);
}

/** Gives a key that is none of an object's fields. */
export function nameStranger(fields: readonly { readonly name: string }[], wanted = "stranger"): string {
  let key = wanted;
  while (fields.some(({ name }) => name === key)) key += "_";
  return key;
}

/** Makes a value in which every field is present, whatever the rules say. A type inside itself gets a small value. */
export function makeFullSample(root: Type): unknown {
  let left = MOST_PARTS;
  const fill = (written: Type, around: readonly Type[]): unknown => {
    const type = concrete(written);
    if (left-- < 0 || around.length > DEEPEST || around.includes(type)) return findSample(type);
    const inner = (part: Type): unknown => fill(part, [...around, type]) ?? null;
    switch (type.kind) {
      case "object":
        return Object.fromEntries([
          ...type.fields.map((field) => [field.name, inner(field.type)]),
          ...(type.open ? [[findOtherKey(type), type.others ? inner(type.others) : "Example"]] : []),
        ]);
      case "list":
        return [...listFirstItems(type), inner(type.items)];
      case "map":
        return { [findOtherKey(type, "example")]: inner(type.items) };
      case "union":
        return type.alternatives[0] && inner(type.alternatives[0].type);
      case "string":
      case "number":
      case "boolean":
      case "enum":
      case "any":
        return findSample(type);
    }
  };
  return fill(root, []);
}
