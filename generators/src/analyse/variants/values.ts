import {
  type Check,
  type ConcreteType,
  compilePattern,
  concrete,
  type JsonKind,
  listJsonKinds,
} from "../../plan/index.js";
import {
  listSizes,
  mixAlternatives,
  varyKeyCount,
  varyKeys,
  varyLength,
  varyMatches,
  varyRepeatedKey,
  varyRepeats,
  varyStart,
} from "./containers.js";
import { listMultiples, listNumberChoices, listNumbers } from "./numbers.js";
import { findMatch, findSample } from "./samples.js";
import { listFormatTraps, listNearTexts, listPatternTraps } from "./texts.js";
import type { IsNew, Variant } from "./variant.js";

/** A limit above this is not tried, since the credential could outgrow what a reader takes. */
const LONGEST_TEXT = 50_000;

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
  const list = type.kind === "list" ? type : undefined;
  const holder = type.kind === "object" || type.kind === "map" ? type : undefined;
  switch (check.check) {
    case "boolean":
      return [true, false].map((value) => ({ about: String(value), value }));
    case "number":
      return listNumbers(check, Number(findSample(type) ?? 0), isNew);
    case "numberEnum":
      return listNumberChoices(check.values);
    case "multipleOf":
      return listMultiples(check.divisor, Number(findSample(type) ?? 0));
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
    case "keyCount":
      return holder ? varyKeyCount(holder, check.min, check.max) : [];
    case "keys":
      return holder
        ? varyKeys(
            holder,
            listValues(concrete(check.type), () => true),
          )
        : [];
    case "patternKeys": {
      const key = findMatch(check.pattern);
      return holder && key !== undefined ? varyKeys(holder, listPatternTraps(check, key)) : [];
    }
    case "list":
      return list ? varyLength(list) : [];
    case "startsWith":
      return varyStart(check.positions);
    case "unique":
      return list ? varyRepeats(list, isNew) : [];
    case "uniqueBy":
      return list ? varyRepeatedKey(list, check.key) : [];
    case "contains":
      return list ? varyMatches(list, check.type, check.min, check.max) : [];
    case "union":
    case "oneOf":
      return mixAlternatives(check.alternatives);
    // These are tried at the places inside the value, and by the variants of the rules.
    case "depth":
    case "field":
    case "values":
    case "items":
    case "rule":
    case "assurance":
    // Only a presentation withholds values.
    case "withheld":
      return [];
  }
}

function listLengths(check: Extract<Check, { check: "text" }>, isNew: IsNew): Variant[] {
  const edges = listSizes(check.minLength, check.maxLength, LONGEST_TEXT);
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
