import { isObject } from "@beltic/core/runtime";
import {
  type Check,
  type ConcreteType,
  compilePattern,
  concrete,
  type JsonKind,
  type ListType,
  listJsonKinds,
} from "../../plan/index.js";
import { findSample, listFirstItems } from "./samples.js";
import { listFormatTraps, listNearTexts, listPatternTraps } from "./texts.js";
import type { IsNew, Variant } from "./variant.js";

/** A limit above this on a length is not tried, since the credential could outgrow what a reader takes. */
const LONGEST_TEXT = 50_000;
const LONGEST_LIST = 1000;

/** Values of each kind that a lenient reader turns into another kind. */
const STRANGE: readonly (Variant & { readonly kind: JsonKind })[] = [
  { kind: "boolean", about: "true", value: true },
  { kind: "number", about: "a number", value: 1 },
  { kind: "string", about: "a digit in quotes", value: "1" },
  { kind: "array", about: "an empty list", value: [] },
  { kind: "object", about: "an empty object", value: {} },
  { kind: "boolean", about: "false", value: false },
  { kind: "number", about: "zero", value: 0 },
  { kind: "string", about: "true in quotes", value: "true" },
  { kind: "string", about: "empty text", value: "" },
];

/** Lists values that tell whether each check of a type is made, and made exactly. */
export function listValues(type: ConcreteType, isNew: IsNew): Variant[] {
  const kinds = listJsonKinds(type);
  const strange = STRANGE.filter(({ kind }) => !kinds.includes(kind))
    .slice(0, isNew(type.kind, kinds) ? undefined : 1)
    .map(({ about, value }) => ({ about, value }));
  return [...strange, ...type.checks.flatMap((check) => listCheckValues(check, type, isNew))];
}

function listCheckValues(check: Check, type: ConcreteType, isNew: IsNew): Variant[] {
  switch (check.check) {
    case "boolean":
      return [true, false].map((value) => ({ about: String(value), value }));
    case "number":
      return listNumbers(check, findSample(type), isNew);
    case "enum": {
      const [first = ""] = check.values;
      return [
        { about: "an unlisted value", value: "?" },
        ...(isNew(check) ? check.values.map((value) => ({ about: "a listed value", value })) : []),
        ...(isNew("enum") ? listNearTexts(first) : []),
      ];
    }
    case "text":
      return listLengths(check, isNew);
    case "pattern": {
      const value = ["?", "", "a", "0", "\n"].find((text) => !compilePattern(check).test(text));
      const sample = isNew(check.pattern) ? findSample(type) : undefined;
      return [
        ...(value === undefined ? [] : [{ about: "no match", value }]),
        ...(typeof sample === "string" ? listPatternTraps(check, sample) : []),
      ];
    }
    case "format": {
      // Where another check speaks first, it could hide what the format's traps are set to show.
      const sample = isNew(check.format.name, type.checks.length) ? findSample(type) : undefined;
      return [
        { about: "not of the format", value: "?" },
        ...(typeof sample === "string" ? listFormatTraps(check.format, sample) : []),
      ];
    }
    case "object":
      return [{ about: "no keys", value: {} }];
    case "list":
      return type.kind === "list" ? listSizes(type) : [];
    case "startsWith": {
      const items = check.positions.map(([value]) => value);
      return check.positions.flatMap((values, index) =>
        [...values, items.at(index - 1), "urn:example:other", true].map((item) => ({
          about: `a start with ${JSON.stringify(item)} at ${index}`,
          value: [...items.slice(0, index), item],
        })),
      );
    }
    case "unique":
      return type.kind === "list" ? listRepeats(type, isNew) : [];
    case "numberEnum":
      return check.values.flatMap((value) => listSides("a listed number", value, 0.5));
    case "multipleOf":
      return [0.5, 1, 3, 7].map((times) => ({
        about: `${times} times the divisor`,
        value: Number((check.divisor * times).toPrecision(15)),
      }));
    // These have no values of their own.
    case "depth":
    case "keyCount":
    case "keys":
    case "patternKeys":
    case "contains":
    case "uniqueBy":
      return [];
    // These are tried at the places inside the value, and by the variants of the rules.
    case "field":
    case "values":
    case "items":
    case "union":
    case "oneOf":
    case "rule":
    case "assurance":
    // Only a presentation withholds values.
    case "withheld":
      return [];
  }
}

type CheckNamed<Name> = Extract<Check, { readonly check: Name }>;

function listNumbers(check: CheckNamed<"number">, sample: unknown, isNew: IsNew): Variant[] {
  const { integer, minimum, maximum } = check;
  const step = integer ? 1 : 2 ** -10;
  const usual = typeof sample === "number" ? sample : 0;
  const traps = [
    { about: "a whole number with a decimal point", json: `${BigInt(Math.ceil(usual))}.0` },
    { about: "a whole number with an exponent", json: `${BigInt(Math.ceil(usual))}e0` },
    { about: "minus zero", json: "-0.0" },
    { about: "a number past 64 bits", json: "100000000000000000000" },
  ];
  return [
    ...listSides("the minimum", minimum, step),
    ...listSides("the maximum", maximum, step),
    { about: "a fraction", value: usual + 0.5 },
    ...(isNew("number", integer, maximum === undefined) ? traps : []),
  ];
}

/** Lists a limit, and the numbers on both sides of it. */
export function listSides(name: string, limit: number | undefined, step: number): Variant[] {
  if (limit === undefined) return [];
  return [
    { about: `below ${name}`, value: limit - step },
    { about: `at ${name}`, value: limit },
    { about: `above ${name}`, value: limit + step },
  ];
}

/** Lists the sizes that just keep each limit, and just break it. */
function listSizeEdges(
  least: number | undefined,
  most: number | undefined,
  longest: number,
): [string, number][] {
  const edges: [string, number][] = [];
  if (least) edges.push(["too short", least - 1], ["shortest", least]);
  if (most !== undefined) edges.push(["longest", most], ["too long", most + 1]);
  return edges.filter(([, size]) => size <= longest);
}

function listLengths(check: CheckNamed<"text">, isNew: IsNew): Variant[] {
  const edges = listSizeEdges(check.minLength, check.maxLength, LONGEST_TEXT);
  const sized = (kind: string, value: string): Variant[] =>
    edges.map(([about, repeat]) => ({ about: about + kind, value, repeat }));
  const plain = check.minLength ? sized("", "a") : [...sized("", "a"), { about: "empty text", value: "" }];
  if (!isNew("text", Math.min(check.minLength ?? 0, 2), check.maxLength === undefined)) return plain;
  return [
    ...plain,
    ...sized(", in astral characters", "\u{1d11e}"),
    ...sized(", in combining accents", "\u0301"),
    ...sized(", in spaces", " "),
  ];
}

function listSizes(type: ListType): Variant[] {
  const item = findSample(type.items);
  if (item === undefined) return [];
  const items = concrete(type.items);
  const choices = items.kind === "enum" ? items.values.map(({ value }) => value) : [];
  const edges = listSizeEdges(type.minItems, type.maxItems, LONGEST_LIST);
  return [
    ...(type.minItems === 1 ? [] : [{ about: "no items", value: [] }]),
    ...edges.map(([about, size]) =>
      size <= choices.length
        ? { about, value: choices.slice(0, size) }
        : { about, value: [item], repeat: size },
    ),
  ];
}

function listRepeats(type: ListType, isNew: IsNew): Variant[] {
  const item = findSample(type.items) ?? null;
  const twin = isObject(item) ? Object.fromEntries(Object.entries(item).reverse()) : item;
  const traps = [
    { about: "items that only a lenient reader finds equal", value: [1, true, "1", 0, false, null] },
    { about: "one number in two spellings", json: "[1,1.0]" },
    {
      about: "objects that differ only in the order of their keys",
      value: [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    },
  ];
  return [
    { about: "a repeated item", value: [...listFirstItems(type), item, twin] },
    ...(isNew("unique") ? traps : []),
  ];
}
