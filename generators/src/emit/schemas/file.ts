import { kebabCase } from "../../model/names.js";
import type { Credential } from "../../plan/index.js";
import type { EmitContext } from "../output.js";
import { LINE_WIDTH } from "../syntax.js";

/** What the names of a credential's schemas and disclosure map start with. */
export function baseName({ id, name, major }: Credential, context: EmitContext): string {
  return context.schemaFileNames === "name" ? `${kebabCase(name)}-v${major}` : id;
}

/** A JSON file in which whatever fits on a line takes only one. Undefined properties are left out. */
export function printJson(document: object): string {
  return `${block(document, "")}\n`;
}

type Part = readonly [label: string, value: unknown];

function listParts(value: object): Part[] {
  if (Array.isArray(value)) return value.map((item) => ["", item]);
  return Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [`${JSON.stringify(key)}: `, item]);
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The value on one line, or nothing as soon as it outgrows `room`. */
function inline(value: unknown, room: number): string | undefined {
  if (room < 0) return undefined;
  if (!isContainer(value)) return JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? ["[", "]"] : ["{ ", " }"];
  let inside = "";
  for (const [label, item] of listParts(value)) {
    inside += inside ? `, ${label}` : label;
    const left = room - open.length - inside.length - close.length;
    const text = inline(item, left);
    if (text === undefined || text.length > left) return undefined;
    inside += text;
  }
  return inside ? open + inside + close : JSON.stringify(value);
}

function block(value: object, indent: string): string {
  const inner = `${indent}  `;
  const room = LINE_WIDTH - inner.length - ",".length;
  const packed = Array.isArray(value) && !value.some(isContainer);
  const lines: string[] = [];
  for (const [label, item] of listParts(value)) {
    const text = isContainer(item)
      ? (inline(item, room - label.length) ?? block(item, inner))
      : JSON.stringify(item);
    const extended = packed && lines.length > 0 ? `${lines.at(-1)}, ${text}` : undefined;
    if (extended && extended.length <= room) lines[lines.length - 1] = extended;
    else lines.push(label + text);
  }
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
}
