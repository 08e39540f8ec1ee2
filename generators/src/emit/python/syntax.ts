import { constantCase } from "../../model/names.js";
import type { Scalar } from "../../plan/index.js";
import { wrap } from "../syntax.js";

/** The column that Ruff keeps code within. */
export const LINE_WIDTH = 110;

/** The longest piece of a string that fits on a line at any depth of generated code. */
const PIECE_WIDTH = 86;

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;

export const KEYWORDS: ReadonlySet<string> = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global
  if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

export function snakeCase(text: string): string {
  return constantCase(text).toLowerCase();
}

/** Writes a code point as an escape that both a string and a regular expression take. */
export function escapeCodePoint(code: number): string {
  const [letter, width] = code > 0xffff ? ["U", 8] : code > 0xff ? ["u", 4] : ["x", 2];
  return `\\${letter}${code.toString(16).padStart(width, "0")}`;
}

function escapeUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => escapeCodePoint(character.charCodeAt(0)));
}

export function literal(value: Scalar): string {
  if (typeof value === "string") return escapeUnprintable(JSON.stringify(value));
  if (typeof value === "boolean") return value ? "True" : "False";
  // Python would read the digits of a large whole number exactly, and not as the nearest double.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** Writes a sentence as adjacent strings, which Ruff puts on lines of their own. */
export function sentence(text: string): string {
  const pieces = text.match(new RegExp(`[^]{1,${PIECE_WIDTH}}(?:$|(?<= ))|[^ ]+ ?`, "gu")) ?? [""];
  return pieces.map(literal).join(" ");
}

export function tuple(items: readonly string[]): string {
  return items.length === 1 ? `(${items[0]},)` : `(${items.join(", ")})`;
}

export function literals(values: readonly Scalar[]): string {
  return tuple(values.map(literal));
}

/** Writes a call. A keyword argument that is undefined is left out. */
export function call(
  callee: string,
  positional: readonly string[],
  keywords: Readonly<Record<string, string | number | boolean | undefined>> = {},
): string {
  const named = Object.entries(keywords).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${typeof value === "string" ? value : literal(value)}`,
  );
  return `${callee}(${[...positional, ...named].join(", ")})`;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `    ${line}`);
}

export function block(head: string, body: readonly string[]): string[] {
  return [`${head}:`, ...indent(body)];
}

/** Writes paragraphs as a docstring, or nothing when there are none. */
export function docstring(...paragraphs: readonly (string | undefined)[]): string[] {
  const text = paragraphs.flatMap((paragraph) => paragraph?.trim() || []).join("\n\n");
  if (!text) return [];
  const escaped = text.replaceAll("\\", "\\\\").replace(/"(?="|$)/g, '\\"');
  const [first, ...rest] = wrap(escaped, LINE_WIDTH - 10).map(escapeUnprintable);
  return rest.length === 0 ? [`"""${first}"""`] : [`"""${first}`, ...rest, '"""'];
}

/** Writes text as a comment that no tool takes for an instruction, such as `# type: ignore`. */
export function comment(text: string): string[] {
  const inert = text.replace(/\b(type|fmt|ruff|isort|pyright|yapf|flake8|mypy):|\b(no)(?=qa)/gi, "$1$2 ");
  return wrap(inert, LINE_WIDTH - 10).map((line) => `# ${escapeUnprintable(line)}`);
}
