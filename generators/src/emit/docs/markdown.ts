import type { Typesetting } from "../../plan/index.js";
import { literal } from "../syntax.js";

// The pages are read on GitHub and built by VitePress, where they also pass through Vue. Whatever these
// functions return is one line that both show as it was written, in a table cell or anywhere else.

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  // A backslash before a pipe means different things to different table parsers.
  "|": "&#124;",
  "\\": "&#92;",
};

const MARKUP = new RegExp(
  [
    /[&<>|\\`*~[\]{}#$]/,
    // An underscore inside a word starts no emphasis.
    /(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/,
    // Links, emoji and smileys.
    /:(?!\s|$)|(?<=[Ww]{3})\.|(?<=[;-])\)/,
    // Lists and rules, at the start of a line.
    /^[-+=]|(?<=^[0-9]{1,9})[.)](?!\S)/,
  ]
    .map((part) => part.source)
    .join("|"),
  "g",
);

const MOST_UNFOLDED = { lines: 16, characters: 2000 };

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;
const INVISIBLE = /[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Writes users' text as running text. */
export function text(source: string): string {
  // GitHub looks for emoji and formulas after it has undone escapes, but never across a tag.
  const markdown = escaped(source.trim()).replace(/\\(\$|:(?=(?:\\?[\w+-])+\\?:))/g, "<span>$1</span>");
  return source.includes("{{") ? `<span v-pre>${markdown}</span>` : markdown;
}

/** Writes users' text as code. */
export function code(source: string): string {
  if (source === "") return '`""`';
  if (!/[`|\p{C}\u2028\u2029]|\{\{|<!--|^\s|\s$/u.test(source)) return `\`${source}\``;
  return `<code v-pre>${escaped(source)}</code>`;
}

export function comment(source: string): string {
  return `<!-- ${source.replace(/(--!?)>/g, "$1&gt;")} -->`;
}

/** Sets the names and values in a generated sentence as code. */
export const MARKDOWN: Typesetting = { name: (name) => code(name), value: (value) => code(String(value)) };

/** Joins pieces of Markdown as the lines of one cell, without those that are missing. */
export function lines(...pieces: readonly (string | false | undefined)[]): string {
  return pieces.filter(Boolean).join("<br>");
}

/**
 * Writes a value as JSON for a fenced block. What a site would act on, or a reader could not see, is escaped.
 * A short list of plain values stays on one line.
 */
export function json(value: unknown): string {
  return JSON.stringify(value, null, 2)
    .replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=<)!(?=--)|(?<=\[)!(?=code)/g, unicodeEscape)
    .replace(
      /\[\n\s+([^\n[{]{1,24}(?:,\n[^\n[{]{1,32}){0,2})\n\s*\]/g,
      (_, items: string) => `[${items.replace(/\n\s+/g, " ")}]`,
    );
}

/** Folds a long block. On GitHub a link cannot open a fold, so the block must hold no anchor. */
export function foldIfLong(summary: string, block: string): string {
  if (block.length <= MOST_UNFOLDED.characters && block.split("\n").length <= MOST_UNFOLDED.lines)
    return block;
  return `<details>\n<summary>${summary}</summary>\n\n${block}\n</details>\n`;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function escaped(source: string): string {
  return source
    .split(LINE_BREAK)
    .map((line) => line.replace(INVISIBLE, spelt).replace(MARKUP, (mark) => ENTITIES[mark] ?? `\\${mark}`))
    .join("<br>");
}

/** Writes a character that would not show, or would reorder its neighbours, as the escape that writes it. */
function spelt(character: string): string {
  return literal(character).slice(1, -1);
}
