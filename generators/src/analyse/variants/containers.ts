import { conforms, isObject } from "@beltic/core/runtime";
import {
  compileCheck,
  concrete,
  findField,
  type ListType,
  type MapType,
  type ObjectType,
  type Type,
} from "../../plan/index.js";
import { findSample, listFirstItems, nameStranger } from "./samples.js";
import { type IsNew, put, readAt, type Variant } from "./variant.js";

/** A limit above this is not tried, since the credential could outgrow what a reader takes. */
const MOST_ITEMS = 1000;

/** Lists the sizes that just keep each limit, and just break it. */
export function listSizes(
  least?: number,
  most?: number,
  largest: number = MOST_ITEMS,
): [about: string, size: number][] {
  const sizes: [string, number][] = [];
  if (least) sizes.push(["too short", least - 1], ["shortest", least]);
  if (most !== undefined) sizes.push(["longest", most], ["too long", most + 1]);
  return sizes.filter(([, size]) => size <= largest);
}

function listChoices(written: Type): unknown[] {
  const type = concrete(written);
  return type.kind === "enum" ? type.values.map(({ value }) => value) : [];
}

/** Makes lists at the limits of their length. */
export function varyLength(type: ListType): Variant[] {
  const item = findSample(type.items) ?? null;
  const choices = [...new Set([...listFirstItems(type), ...listChoices(type.items)])];
  return [
    ...(type.minItems === 1 ? [] : [{ about: "no items", value: [] }]),
    ...listSizes(type.minItems, type.maxItems).map(([about, size]) =>
      size <= choices.length
        ? { about, value: choices.slice(0, size) }
        : { about, value: [item], repeat: size },
    ),
  ];
}

/** Makes lists with each right value, and some wrong ones, at each of the first positions. */
export function varyStart(positions: readonly (readonly string[])[]): Variant[] {
  const items = positions.map(([value]) => value);
  return positions.flatMap((values, index) =>
    [...values, items.at(index - 1), "urn:example:other", true].map((item) => ({
      about: `a start with ${JSON.stringify(item)} at ${index}`,
      value: [...items.slice(0, index), item],
    })),
  );
}

/** Makes lists with items that are equal, or look it. */
export function varyRepeats(type: ListType, isNew: IsNew): Variant[] {
  const item = findSample(type.items) ?? null;
  const twin = isObject(item) ? Object.fromEntries(Object.entries(item).reverse()) : item;
  const traps = [
    { about: "items that only a lenient reader finds equal", value: [1, true, "1", 0, false, null] },
    { about: "one number in two spellings", json: "[1,1.0]" },
    { about: "objects that differ only in the order of their keys", json: '[{"a":1,"b":2},{"b":2,"a":1}]' },
  ];
  return [
    { about: "a repeated item", value: [...listFirstItems(type), item, twin] },
    ...(isNew("unique") ? traps : []),
  ];
}

/** Makes lists of two objects that have the same value at a key, another, or none. */
export function varyRepeatedKey({ items }: ListType, key: string): Variant[] {
  const type = concrete(items);
  const field = type.kind === "object" ? findField(type, key) : undefined;
  const same = (field && findSample(field.type)) ?? "a";
  const pair = (...values: unknown[]): unknown[] =>
    values.map((value) => put(findSample(type), [key], value));
  return [
    { about: `the same ${key} twice`, value: pair(same, same) },
    { about: `${key} as 1 and as true`, value: pair(1, true) },
    { about: `no ${key} twice`, value: pair(undefined, undefined) },
    { about: `null as ${key} twice`, value: pair(null, null) },
  ];
}

/** Makes lists with just enough, and just too few or too many, items of the wanted type. Each has one other item. */
export function varyMatches({ items }: ListType, wanted: Type, min: number, max?: number): Variant[] {
  const check = compileCheck({ type: wanted });
  const others = [findSample(items), ...listChoices(items), "?", 0.5].filter(
    (item) => item !== undefined && !conforms(item, check),
  );
  return listSizes(min, max).map(([, size]) => ({
    about: `${size} of the wanted items`,
    value: [...others.slice(0, 1), ...Array(size).fill(findSample(wanted) ?? null)],
  }));
}

/** Gives a value for a key that is not a field. */
function findOtherValue(type: ObjectType | MapType): unknown {
  const others = type.kind === "map" ? type.items : type.others;
  return (others && findSample(others)) ?? "a";
}

/** Makes objects at the limits of their number of keys, and the same with `null` at the last key. */
export function varyKeyCount(type: ObjectType | MapType, min?: number, max?: number): Variant[] {
  const fields = type.kind === "object" ? type.fields : [];
  return listSizes(min, max).flatMap(([, size]) => {
    const entries = [
      ...[...fields]
        .sort((a, b) => Number(b.required) - Number(a.required))
        .map((field) => [field.name, findSample(field.type) ?? null] as const),
      ...Array.from(
        { length: size },
        (_, n) => [nameStranger(fields, `key${n}`), findOtherValue(type)] as const,
      ),
    ].slice(0, size);
    const value = Object.fromEntries(entries);
    const withNull = entries
      .slice(-1)
      .map(([key]) => ({ about: `${size} keys, one with null`, value: put(value, [key], null) }));
    return [{ about: `${size} keys`, value }, ...withNull];
  });
}

const LONGEST_KEY = 300;

/** Makes an object for each of some texts, which has it as a key. */
export function varyKeys(type: ObjectType | MapType, texts: readonly Variant[]): Variant[] {
  const start = findSample(type);
  return texts.flatMap(({ about, value, repeat = 1 }) => {
    if (typeof value !== "string" || repeat > LONGEST_KEY) return [];
    const path = [value.repeat(repeat)];
    return {
      about: `as a key, ${about}`,
      value: put(start, path, readAt(start, path) ?? findOtherValue(type)),
    };
  });
}

/** Makes values that are part one alternative and part the next, so that both may accept them, or a tag may mislead. */
export function mixAlternatives(alternatives: readonly { readonly type: Type }[]): Variant[] {
  const objects = alternatives.map(({ type }) => findSample(type)).filter(isObject);
  return objects.slice(1).flatMap((second, index) => [
    { about: "the keys of two alternatives", value: { ...objects[index], ...second } },
    { about: "the keys of two alternatives, the other way round", value: { ...second, ...objects[index] } },
  ]);
}
