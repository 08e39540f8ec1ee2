import type { Scalar } from "../plan/index.js";

/** The column that generated code tries to stay within. */
export const LINE_WIDTH = 110;

/** Characters that would hide or reorder the code around them. */
const INVISIBLE = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

/**
 * Writes a value as a TypeScript literal on one line.
 *
 * @example
 * ```ts
 * const line = `export const label = ${stringLiteral(field.label ?? field.name)};`;
 * ```
 */
export function literal(value: Scalar): string {
  if (typeof value !== "string") return String(value);
  const quoted = JSON.stringify(value).replace(INVISIBLE, unicodeEscape);
  if (!value.includes('"') || value.includes("'")) return quoted;
  return `'${quoted.slice(1, -1).replace(/\\(.)/g, (sequence, character) => (character === '"' ? '"' : sequence))}'`;
}

/** Writes a TypeScript literal that keeps a text's line feeds. */
export function templateLiteral(text: string): string {
  return `\`${text.replace(/[\\`]|\$(?=\{)/g, "\\$&").replace(INVISIBLE, unicodeEscape)}\``;
}

/** Writes a regular expression literal with the `u` flag. */
export function regexLiteral(pattern: string): string {
  return String(new RegExp(pattern, "u"));
}

/** Writes a key in an object literal. `__proto__` is computed, since a quoted one would set the prototype. */
export function propertyKey(name: string): string {
  if (name === "__proto__") return `[${literal(name)}]`;
  return isIdentifier(name) ? name : literal(name);
}

/** Escapes text so that it cannot end the block comment that holds it, nor pass for a tag in it. */
export function commentText(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replaceAll("*/", "*\\/")
    .replace(/(^|[\s{])@/g, "$1\\@");
}

/** Breaks each paragraph of a text at spaces, into lines of at most `width` characters where it can. */
export function wrap(text: string, width: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    if (paragraph.length <= width) return paragraph.trimEnd();
    const lines: string[] = [];
    for (const word of paragraph.trimEnd().split(" ")) {
      const last = lines.at(-1);
      if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
      else lines[lines.length - 1] = `${last} ${word}`;
    }
    return lines;
  });
}

/** Writes one UTF-16 unit as an escape, which JavaScript and JSON both read. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
