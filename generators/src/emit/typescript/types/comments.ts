import {
  concrete,
  counted,
  describeForm,
  describeFormAndLimits,
  type EnumType,
  type Field,
  type Guidance,
  type KeyLimits,
  listed,
  type Type,
  type Typesetting,
} from "../../../plan/index.js";
import { commentText, LINE_WIDTH, literal, wrap } from "../../syntax.js";

/** The paragraphs of a TSDoc comment. Empty ones are left out. */
export type Paragraphs = readonly (string | Tag | undefined)[];

/** A block tag, which stands after the text. The spec's own words can never pass for one. */
interface Tag {
  readonly tag: "deprecated" | "example";
  readonly text: string;
}

/** A longer enum explains its values on its own type only, and not again on each field. */
const MOST_MEANINGS_ON_A_FIELD = 12;

export const AS_CODE: Typesetting = { name: code, value: (value) => code(literal(value)) };

function joinParagraphs(paragraphs: Paragraphs): string {
  return paragraphs
    .flatMap((paragraph) => (typeof paragraph === "string" && paragraph.trim()) || [])
    .join("\n\n");
}

/** Wraps the text of a comment, so that it fits even when it is set on one line. */
export function formatComment(paragraphs: Paragraphs, indent: number): string {
  const width = LINE_WIDTH - indent - "/**  */".length;
  const lines = commentText(joinParagraphs(paragraphs))
    .split("\n")
    .flatMap((line) => {
      if (!line.startsWith("- ")) return wrap(line, width);
      return wrap(line, width - 2).map((part, index) => (index === 0 ? part : `  ${part}`));
    });
  const tags = paragraphs.flatMap((paragraph) => {
    if (typeof paragraph !== "object") return [];
    const line = `@${paragraph.tag} ${commentText(paragraph.text)}`.trim();
    // A break inside an example would change its value.
    return paragraph.tag === "example" ? line : wrap(line, width);
  });
  return [lines.join("\n"), tags.join("\n")].filter(Boolean).join("\n\n");
}

/** Writes `deprecated` and `examples` as tags, by which an editor strikes a name through and shows its values. */
export function listTags({ deprecated, examples = [] }: Guidance): Tag[] {
  return [
    ...(deprecated
      ? [{ tag: "deprecated", text: deprecated === true ? "" : deprecated.trim() } as const]
      : []),
    ...examples.map((example) => ({ tag: "example", text: code(JSON.stringify(example)) }) as const),
  ];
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
    ...listTags(field),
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
      if (type.values) return [];
      return [
        ...(type.integer ? ["be a whole number"] : []),
        ...range("be", type.minimum, type.maximum),
        ...(type.multipleOf ? [`be a multiple of ${type.multipleOf}`] : []),
      ];
    case "list":
    case "map": {
      const each = listDemands(type.items);
      return [
        ...(type.kind === "list"
          ? range("have", type.minItems, type.maxItems, "item")
          : listKeyDemands(type)),
        ...(type.kind === "list" && type.unique ? ["repeat no item"] : []),
        ...(type.kind === "list" && type.uniqueBy !== undefined ? [`repeat no ${code(type.uniqueBy)}`] : []),
        ...(type.kind === "list" && type.contains
          ? range("have", type.contains.min || undefined, type.contains.max, "item").map(
              (count) => `${count} of this kind: ${describeForm(type.contains?.type ?? type)}`,
            )
          : []),
        ...(each.length > 0 ? [`hold values that each must ${listed(each, "and")}`] : []),
      ];
    }
    case "object":
      return listKeyDemands(type);
    case "union":
      return type.exclusive && type.tag === undefined ? ["fit exactly one alternative"] : [];
    case "boolean":
    case "enum":
    case "any":
    case "named":
      return [];
  }
}

function listKeyDemands({ minKeys, maxKeys, keys }: KeyLimits): string[] {
  return [
    ...range("have", minKeys, maxKeys, "key"),
    ...(keys ? [`have as an undeclared key only ${describeFormAndLimits(keys.type)}`] : []),
  ];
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
