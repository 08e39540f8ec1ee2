import type { Input, ManifestForm, Question } from "@beltic/verify/forms";
import { formatJson } from "../output/output.js";
import { adviseOn, helpFor, wrapped } from "./help.js";

const WIDTH = 100;

/** The most lines that a shared type may take and still be written out at each use. */
const MAX_REPEATED_LINES = 100;

/** A place in the template. */
interface Place {
  /** Such as `owners[].address`. */
  readonly path: string;
  /** Where each input was first written, and its lines once they are finished. */
  readonly written: Map<Input, { readonly path: string; readonly lines?: readonly string[] }>;
}

/** Writes a manifest to fill in. Lines that start with `##` explain; those with one `#` are fields that may be left out. */
export function template({ definition, description = "", questions }: ManifestForm): string {
  const head = [
    `A manifest for ${definition.name} ${definition.version} (${definition.id}).`,
    description,
    'Give each field a value. To use an optional one, remove the "# " before it and before its parts.',
    'Put quotes round text that looks like a number, such as "02134".',
  ];
  const top: Place = { path: "", written: new Map() };
  const sections = questions.map((question, index) => {
    const { category } = question;
    const isNew = category && category !== questions[index - 1]?.category;
    return [...(isNew ? [...prose([`==== ${category} ====`]), ""] : []), ...fieldLines(question, top)];
  });
  return `${[prose(head), ...sections].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function fieldLines(question: Question, { path, written }: Place): string[] {
  const { name, label, description, required, skipAsNull, conditions, input } = question;
  const isPlain = /^[A-Za-z_$][\w$-]*$/.test(name) && !/^(true|false|null)$/i.test(name);
  const value = [
    `${isPlain ? name : formatJson(name)}:`,
    ...indent(partLines(input, { path: path ? `${path}.${name}` : name, written }), required || !skipAsNull),
  ];
  return [
    ...prose([
      description ? `${label}: ${description}` : label,
      ...(required ? [] : (conditions ?? ["Optional."])),
      ...adviseOn(question),
      ...notesOn(input),
    ]),
    ...(required || skipAsNull ? value : value.map(disabled)),
  ];
}

/** Gives what is said above a key. */
function notesOn(input: Input): string[] {
  switch (input.kind) {
    case "boolean":
      return ["true or false."];
    case "choice":
      return input.choices.map(({ value, description }) => {
        const written = /^[A-Za-z][\w.-]*$/.test(value) && !/^(true|false|null)$/i.test(value);
        return `  ${written ? value : formatJson(value)}${description ? `: ${description}` : ""}`;
      });
    case "list":
      return [
        ["A list.", ...helpFor(input), ...(input.minItems ? [] : ["Write [] for an empty one."])].join(" "),
        ...notesOn(input.items),
      ];
    case "map":
      return [["A map, with keys of your own.", ...helpFor(input)].join(" "), ...notesOn(input.items)];
    case "union":
      return input.alternatives.slice(0, 1).flatMap((first) => notesOn(first.input));
    case "any":
      return ["Any value."];
    case "text":
    case "number":
    case "object":
      return helpFor(input);
  }
}

/**
 * Gives what is written below a key. A long shared type is written once and then referred to, since types that use one
 * another have far more paths than a file could hold.
 */
function partLines(input: Input, place: Place): readonly string[] {
  const { path, written } = place;
  const first = written.get(input);
  if (first) {
    return first.lines && first.lines.length <= MAX_REPEATED_LINES
      ? first.lines
      : prose([`Write here the same parts as under ${first.path}.`]);
  }
  written.set(input, { path });
  const lines = spellOut(input, place);
  written.set(input, { path, lines });
  return lines;
}

function spellOut(input: Input, place: Place): readonly string[] {
  switch (input.kind) {
    case "object":
      return input.questions.flatMap((question) => fieldLines(question, place));
    case "list":
      return ["-", ...indent(partLines(input.items, { ...place, path: `${place.path}[]` }))];
    case "map":
      return ["key:", ...indent(partLines(input.items, { ...place, path: `${place.path}.key` }))];
    case "union":
      return input.alternatives.flatMap(({ label, input: other }, index) =>
        index === 0
          ? partLines(other, place)
          : [
              ...prose([`Or give instead ${label}.`, ...notesOn(other)]),
              ...partLines(other, place).map(disabled),
            ],
      );
    case "text":
    case "number":
    case "boolean":
    case "choice":
    case "any":
      return [];
  }
}

function indent(lines: readonly string[], isLive = true): string[] {
  return lines.map((line) => `  ${isLive ? line : disabled(line)}`);
}

function disabled(line: string): string {
  return /^ *## /.test(line) ? line : `# ${line}`;
}

function prose(paragraphs: readonly string[]): string[] {
  return paragraphs.flatMap((paragraph) => {
    const margin = paragraph.startsWith("  ") ? "  " : "";
    return wrapped(paragraph, WIDTH).map((line) => `## ${margin}${line}`);
  });
}
