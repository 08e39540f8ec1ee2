import {
  concrete,
  counted,
  type EnumType,
  type Field,
  listed,
  type Type,
  type Typesetting,
} from "../../../plan/index.js";
import { commentText, LINE_WIDTH, literal, wrap } from "../../syntax.js";

/** The paragraphs of a TSDoc comment. Empty ones are left out. */
export type Paragraphs = readonly (string | undefined)[];

/** A longer enum explains its values on its own type only, and not again on each field. */
const MOST_MEANINGS_ON_A_FIELD = 12;

export const AS_CODE: Typesetting = { name: code, value: (value) => code(literal(value)) };

export function joinParagraphs(paragraphs: Paragraphs): string {
  return paragraphs.flatMap((paragraph) => paragraph?.trim() || []).join("\n\n");
}

/** Wraps the text of a comment, so that it fits even when it is set on one line. */
export function formatComment(paragraphs: Paragraphs, indent: number): string {
  const width = LINE_WIDTH - indent - "/**  */".length;
  return commentText(joinParagraphs(paragraphs))
    .split("\n")
    .flatMap((line) => {
      if (!line.startsWith("- ")) return wrap(line, width);
      return wrap(line, width - 2).map((part, index) => (index === 0 ? part : `  ${part}`));
    })
    .join("\n");
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

/** Says what a field is for. */
export function summarise({ label, description }: Field): string {
  return [label, description].flatMap((text) => (text?.trim() ? sentence(text.trim()) : [])).join(" ");
}

/** Words all that the spec says of a field. */
export function fieldDocs(field: Field): Paragraphs {
  const type = concrete(field.type);
  const { minimum, selfAttested, setBy, limitedBy } = field.assurance ?? {};
  const handling = [
    field.sensitivity && `Sensitivity: ${field.sensitivity}.`,
    minimum && `Minimum assurance: ${code(minimum)}.`,
    selfAttested === "never" && "Never self-attested.",
    setBy && `Set by: ${setBy}.`,
    limitedBy && `Assurance limited by: ${code(limitedBy.field)}.`,
    field.nist && `NIST AI RMF: ${field.nist}.`,
  ];
  return [
    summarise(field),
    describeLimits(type),
    type.kind === "enum" && type.values.length <= MOST_MEANINGS_ON_A_FIELD ? describeValues(type) : undefined,
    handling.filter(Boolean).join(" "),
  ];
}

/** Words what a type demands that TypeScript cannot say. */
export function typeDocs(type: Type): Paragraphs {
  if (type.kind !== "enum") return [describeLimits(type)];
  const scale = type.scale && `From lowest to highest: ${type.scale.map(AS_CODE.value).join(", ")}.`;
  return [describeValues(type), scale];
}

function describeValues({ values }: EnumType): string {
  return bullets(
    values.flatMap(({ value, description }) =>
      description ? `${AS_CODE.value(value)}: ${description.trim()}` : [],
    ),
  );
}

function describeLimits(type: Type): string {
  const demands = listDemands(type);
  const usual = type.kind === "string" && type.suggestions?.map(AS_CODE.value).join(", ");
  return [demands.length > 0 && `Must ${listed(demands, "and")}.`, usual && `Usual values: ${usual}.`]
    .filter(Boolean)
    .join(" ");
}

/** Lists what a type demands, as phrases that follow "must". */
function listDemands(type: Type): string[] {
  switch (type.kind) {
    case "string":
      return [
        ...(type.format ? [`be ${type.format.form}`] : []),
        ...(type.pattern ? [type.form ? `be ${type.form}` : `match ${code(type.pattern)}`] : []),
        ...range("have", type.minLength, type.maxLength, "character"),
      ];
    case "number":
      return [...(type.integer ? ["be a whole number"] : []), ...range("be", type.minimum, type.maximum)];
    case "list":
    case "map": {
      const each = listDemands(type.items);
      return [
        ...(type.kind === "list" ? range("have", type.minItems, type.maxItems, "item") : []),
        ...(type.kind === "list" && type.unique ? ["repeat no item"] : []),
        ...(each.length > 0 ? [`hold values that each must ${listed(each, "and")}`] : []),
      ];
    }
    case "boolean":
    case "enum":
    case "object":
    case "union":
    case "any":
    case "named":
      return [];
  }
}

function range(verb: string, least: number | undefined, most: number | undefined, unit?: string): string[] {
  const amount = (count: number): string => (unit ? counted(count, unit) : String(count));
  if (most === undefined) return least === undefined ? [] : [`${verb} at least ${amount(least)}`];
  if (least === undefined) return [`${verb} at most ${amount(most)}`];
  return [least === most ? `${verb} exactly ${amount(most)}` : `${verb} ${least} to ${amount(most)}`];
}

function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

/** Makes a Markdown code span, fenced by more backticks than any run inside it. */
function code(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longest + 1);
  return longest > 0 ? `${fence} ${text} ${fence}` : `${fence}${text}${fence}`;
}
