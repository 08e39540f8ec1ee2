import {
  counted,
  describeForm,
  type EnumType,
  type Guidance,
  type ListType,
  listed,
  type MapType,
  type ObjectType,
  type StringType,
  type Type,
} from "../../plan/index.js";
import { nameAlternatives } from "./alternatives.js";
import { typeAnchor } from "./anchors.js";
import { code, lines, MARKDOWN, text } from "./markdown.js";

/** Describes a type in a few words of Markdown. A shared type is a link to its own section. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case "named":
      return `[${text(type.name)}](#${typeAnchor(type)})`;
    case "string":
      return type.format?.name ?? "string";
    case "number":
      return type.values ? "enum" : type.integer ? "integer" : "number";
    case "list":
    case "map": {
      const items = describeType(type.items);
      return `${type.kind} of ${type.items.kind === "union" ? `(${items})` : items}`;
    }
    case "union":
      return listed(
        type.alternatives.map((alternative) => describeType(alternative.type)),
        "or",
      );
    case "boolean":
    case "enum":
    case "object":
    case "any":
      return type.kind;
  }
}

/** Words what a type asks of a value, as lines of Markdown. `subject` names the value when it is a part of the field. */
export function listLimits(type: Type, subject?: string): string[] {
  const within = (part: string): string => (subject ? `${part} of ${subject}` : part);
  switch (type.kind) {
    case "string":
      return stringLimits(type, subject);
    case "number":
      if (type.values)
        return [`${say(subject, "is", "one of:")} ${type.values.map(MARKDOWN.value).join(", ")}.`];
      return [
        ...range(type.minimum, type.maximum, String),
        ...(type.multipleOf ? [`a multiple of ${type.multipleOf}`] : []),
      ].map((limit) => `${say(subject, "is", limit)}.`);
    case "enum":
      return enumValues(type, subject);
    case "object":
      return [
        ...(type.others ? describeOtherKeys(type.others, subject) : []),
        ...(type.open && !type.others ? [`${say(subject, "", "may have other keys too")}.`] : []),
        ...listKeyLimits(type, subject),
      ];
    case "list":
      return [
        ...range(type.minItems, type.maxItems, (amount) => counted(amount, "item")).map(
          (limit) => `${say(subject, "has", limit)}.`,
        ),
        ...(type.unique ? [`No ${within("item")} may repeat.`] : []),
        ...(type.uniqueBy === undefined
          ? []
          : [`No two ${within("items")} may have the same ${code(type.uniqueBy)}.`]),
        ...(type.contains ? describeContains(type.contains, subject) : []),
        ...(type.startsWith ?? []).map(
          (values, index) => `${say(within(`item ${index + 1}`), "is", listed(values.map(code), "or"))}.`,
        ),
        ...(type.nullItems ? [`${say(within("an item"), "", "may be `null`")}.`] : []),
        ...listLimits(type.items, within("each item")),
      ];
    case "map":
      return [
        ...(type.nullItems ? [`${say(within("a value"), "", "may be `null`")}.`] : []),
        ...listKeyLimits(type, subject),
        ...listLimits(type.items, within("each value")),
      ];
    case "union": {
      const names = nameAlternatives(type);
      const choice = type.tag === undefined ? "" : `, which ${code(type.tag)} picks`;
      const limits = type.alternatives.flatMap(({ type: alternative, sensitivity }, index) => [
        ...(sensitivity ? [`${say(names[index], "is", sensitivity)}.`] : []),
        ...listLimits(alternative, names[index]),
      ]);
      return type.exclusive
        ? [`${say(subject, "", `must fit exactly one alternative${choice}`)}.`, ...limits]
        : limits;
    }
    case "named":
    case "boolean":
    case "any":
      return [];
  }
}

/** Words what an open object asks of the keys that it does not declare. */
export function describeOtherKeys(others: Type, subject?: string): string[] {
  return [
    `${say(subject, "", `may have other keys too, of type ${describeType(others)}`)}.`,
    ...listLimits(others, "each other value"),
  ];
}

/** Words how many keys an object or a map may have, and which. */
export function listKeyLimits(type: ObjectType | MapType, subject?: string): string[] {
  const key = type.kind === "map" ? "each key" : "each other key";
  return [
    ...range(type.minKeys, type.maxKeys, (amount) => counted(amount, "key")).map(
      (limit) => `${say(subject, "has", limit)}.`,
    ),
    ...(type.keys
      ? [`${say(key, "is", `of type ${describeType(type.keys.type)}`)}.`, ...listLimits(type.keys.type, key)]
      : []),
    ...((type.kind === "object" && type.patternKeys) || []).flatMap((each) => [
      `${say(key, "that matches", code(each.pattern))} holds a value of type ${describeType(each.type)}.`,
      ...listLimits(each.type, "such a value"),
    ]),
  ];
}

function describeContains({ type, min, max }: NonNullable<ListType["contains"]>, subject?: string): string[] {
  const form = type.kind === "object" ? text(describeForm(type)) : describeType(type);
  return [
    ...range(min || undefined, max, (amount) => counted(amount, "item")).map(
      (limit) => `${say(subject, "has", limit)} of this kind: ${form}.`,
    ),
    ...listLimits(type, "such an item"),
  ];
}

/** Words `deprecated` and `examples`, as rows of a table. */
export function describeGuidance({
  deprecated,
  examples,
}: Guidance): Record<"Deprecated" | "Examples", string | undefined> {
  return {
    Deprecated: deprecated === true ? "yes" : deprecated && text(deprecated),
    Examples: examples && lines(...examples.map((each) => code(JSON.stringify(each)))),
  };
}

/** Writes a sentence without its last mark. Where the field itself is meant, the subject and the verb go unsaid. */
function say(subject: string | undefined, verb: string, rest: string): string {
  const words = subject ? [subject, verb, rest].filter(Boolean).join(" ") : rest;
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function stringLimits(type: StringType, subject: string | undefined): string[] {
  const { format, minLength, maxLength, pattern, suggestions } = type;
  // A field's own wording is the narrower one, and the table names the format anyway.
  const form = type.form ?? format?.form;
  const lengths = range(minLength, maxLength, (amount) => counted(amount, "character"));
  return [
    ...(form ? [say(subject, "", `must be ${text(form)}`)] : []),
    ...lengths.map((limit) => say(subject, "has", limit)),
    ...(pattern === undefined ? [] : [say(subject, "", `matches ${code(pattern)}`)]),
    ...(suggestions?.length ? [say(subject, "is", `usually ${listed(suggestions.map(code), "or")}`)] : []),
  ].map((sentence) => `${sentence}.`);
}

function enumValues({ values, scale }: EnumType, subject: string | undefined): string[] {
  const ranked = new Set(scale);
  const heading = say(subject, "is", scale ? "one of, lowest first:" : "one of:");
  const items = values.map(({ value, description }) => {
    const name = scale && !ranked.has(value) ? `${code(value)} (off the scale)` : code(value);
    return description ? `${name}: ${text(description)}` : name;
  });
  return values.some(({ description }) => description)
    ? [heading, ...items]
    : [`${heading} ${items.join(", ")}.`];
}

function range(
  low: number | undefined,
  high: number | undefined,
  amount: (limit: number) => string,
): string[] {
  if (low === undefined) return high === undefined ? [] : [`at most ${amount(high)}`];
  if (high === undefined) return [`at least ${amount(low)}`];
  return [low === high ? `exactly ${amount(low)}` : `from ${low} to ${amount(high)}`];
}
