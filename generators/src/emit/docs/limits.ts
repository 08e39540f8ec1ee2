import type { EnumType, StringType, Type } from "../../plan/index.js";
import { counted, listed } from "../../plan/index.js";
import { alternativeNames } from "./alternatives.js";
import { typeAnchor } from "./anchors.js";
import { code, text } from "./markdown.js";

/** A type in a few words of Markdown. A shared type is a link to its own section. */
export function typeName(type: Type): string {
  switch (type.kind) {
    case "named":
      return `[${text(type.name)}](#${typeAnchor(type)})`;
    case "string":
      return type.format?.name ?? "string";
    case "number":
      return type.integer ? "integer" : "number";
    case "list":
    case "map": {
      const items = typeName(type.items);
      return `${type.kind} of ${type.items.kind === "union" ? `(${items})` : items}`;
    }
    case "union":
      return listed(
        type.alternatives.map((alternative) => typeName(alternative.type)),
        "or",
      );
    case "boolean":
    case "enum":
    case "object":
    case "any":
      return type.kind;
  }
}

/** What a type asks of a value, as lines of Markdown. `subject` names the value when it is a part of the field. */
export function listLimits(type: Type, subject?: string): string[] {
  const within = (part: string): string => (subject ? `${part} of ${subject}` : part);
  switch (type.kind) {
    case "string":
      return stringLimits(type, subject);
    case "number":
      return range(type.minimum, type.maximum, String).map((limit) => `${say(subject, "is", limit)}.`);
    case "enum":
      return enumValues(type, subject);
    case "object":
      if (type.others) return otherKeys(type.others, subject);
      return type.open ? [`${say(subject, "", "may have other keys too")}.`] : [];
    case "list":
      return [
        ...range(type.minItems, type.maxItems, (amount) => counted(amount, "item")).map(
          (limit) => `${say(subject, "has", limit)}.`,
        ),
        ...(type.unique ? [`No ${within("item")} may repeat.`] : []),
        ...(type.startsWith ?? []).map(
          (values, index) => `${say(within(`item ${index + 1}`), "is", listed(values.map(code), "or"))}.`,
        ),
        ...(type.nullItems ? [`${say(within("an item"), "", "may be `null`")}.`] : []),
        ...listLimits(type.items, within("each item")),
      ];
    case "map":
      return [
        ...(type.nullItems ? [`${say(within("a value"), "", "may be `null`")}.`] : []),
        ...listLimits(type.items, within("each value")),
      ];
    case "union": {
      const names = alternativeNames(type);
      return type.alternatives.flatMap(({ type: alternative, sensitivity }, index) => [
        ...(sensitivity ? [`${say(names[index], "is", sensitivity)}.`] : []),
        ...listLimits(alternative, names[index]),
      ]);
    }
    case "named":
    case "boolean":
    case "any":
      return [];
  }
}

/** What an open object asks of the keys that it does not declare. */
export function otherKeys(others: Type, subject?: string): string[] {
  return [
    `${say(subject, "", `may have other keys too, of type ${typeName(others)}`)}.`,
    ...listLimits(others, "each other value"),
  ];
}

/** A sentence without its last mark. Where the field itself is meant, the subject and the verb go unsaid. */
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
