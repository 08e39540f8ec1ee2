import { formatOf } from "../../model/formats.js";
import type { EnumType, Field, StringType, Type } from "../../model/types.js";
import { counted, listed } from "../../model/wording.js";
import { code, lines, text } from "./markdown.js";

/** A row of a field table. `type` and `details` are Markdown. */
export interface FieldRow {
  readonly path: string;
  readonly field: Field;
  readonly type: string;
  readonly details: string;
}

/** The rows of a field and of those nested in it. A shared type is a link to its own section. */
export function fieldRows(field: Field, prefix = "", note?: string): FieldRow[] {
  const path = prefix + field.name;
  const details = lines(
    field.label?.trim() && `**${text(field.label)}**`,
    note,
    field.description && text(field.description),
    ...limitsOf(field.type),
  );
  return [{ path, field, type: typeName(field.type), details }, ...nestedRows(field.type, path, note)];
}

/** The rows of the fields inside a value at `path`, which is empty at the top of a shared type. */
export function nestedRows(type: Type, path: string, note?: string): FieldRow[] {
  const prefix = path && `${path}.`;
  switch (type.kind) {
    case "object":
      return type.fields.flatMap((field) => fieldRows(field, prefix, note));
    case "list":
      return nestedRows(type.items, `${path}[]`, note);
    case "map":
      return nestedRows(type.items, `${prefix}*`, note);
    case "union":
      return type.alternatives.flatMap((alternative, index) =>
        nestedRows(alternative.type, path, lines(note, `In alternative ${index + 1}.`)),
      );
    case "named":
    case "string":
    case "number":
    case "boolean":
    case "enum":
    case "any":
      return [];
  }
}

export function typeName(type: Type): string {
  switch (type.kind) {
    case "named":
      return `[${text(type.definition.name)}](#${type.definition.name.toLowerCase()}-type)`;
    case "string":
      return type.format ?? "string";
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

/** What a type asks of a value, as lines of Markdown. */
export function limitsOf(type: Type): string[] {
  switch (type.kind) {
    case "string":
      return stringLimits(type);
    case "number":
      return range(type.minimum, type.maximum, String);
    case "enum":
      return enumValues(type);
    case "object":
      return type.open ? ["May have other keys too."] : [];
    case "list":
      return [
        ...range(type.minItems, type.maxItems, (amount) => counted(amount, "item")),
        ...(type.unique ? ["No item may repeat."] : []),
        ...headed("Each item:", limitsOf(type.items)),
      ];
    case "map":
      return headed("Each value:", limitsOf(type.items));
    case "union":
      return type.alternatives.flatMap(({ type: alternative, sensitivity }, index) =>
        headed(`Alternative ${index + 1}:`, [
          ...(sensitivity ? [`Its sensitivity is ${sensitivity}.`] : []),
          ...limitsOf(alternative),
        ]),
      );
    case "named":
    case "boolean":
    case "any":
      return [];
  }
}

function stringLimits({ format, minLength, maxLength, pattern, form, suggestions }: StringType): string[] {
  const forms = [format && formatOf(format).form, form].flatMap((words) => words ?? []);
  return [
    ...forms.map((words) => `Must be ${text(words)}.`),
    ...range(minLength, maxLength, (amount) => counted(amount, "character")),
    ...(pattern === undefined ? [] : [`Matches ${code(pattern)}.`]),
    ...(suggestions?.length ? [`Usually ${listed(suggestions.map(code), "or")}.`] : []),
  ];
}

function enumValues({ values, scale }: EnumType): string[] {
  const ranked = new Set(scale);
  const heading = scale ? "One of, lowest first:" : "One of:";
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
  if (low === undefined) return high === undefined ? [] : [`At most ${amount(high)}.`];
  if (high === undefined) return [`At least ${amount(low)}.`];
  return [low === high ? `Exactly ${amount(low)}.` : `From ${low} to ${amount(high)}.`];
}

function headed(heading: string, [first, ...rest]: readonly string[]): string[] {
  return first === undefined ? [] : [`${heading} ${first}`, ...rest];
}
