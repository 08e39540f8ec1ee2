import { kebabCase } from "../../model/names.js";
import type { Credential } from "../../plan/index.js";
import type { EmitContext } from "../output.js";
import { LINE_WIDTH } from "../syntax.js";

/** Gives what the names of a credential's schemas and disclosure map start with. */
export function baseName({ id, name, major }: Credential, context: EmitContext): string {
  return context.schemaFileNames === "name" ? `${kebabCase(name)}-v${major}` : id;
}

/** Prints a JSON file in which whatever fits on a line takes only one. Undefined properties are left out. */
export function printJson(document: object): string {
  return `${printBlock({ ...document }, "")}\n`;
}

type Container = Readonly<Record<string, unknown>>;

function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null;
}

/** Prints a value on one line, or gives nothing as soon as it outgrows `room`. */
function printInline(value: unknown, room: number): string | undefined {
  if (room < 0) return undefined;
  if (!isContainer(value)) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const brackets = isList ? "[]".length : "{  }".length;
  let inside = "";
  for (const key in value) {
    if (value[key] === undefined) continue;
    inside += (inside && ", ") + (isList ? "" : `${JSON.stringify(key)}: `);
    const left = room - brackets - inside.length;
    const text = printInline(value[key], left);
    if (text === undefined || text.length > left) return undefined;
    inside += text;
  }
  return isList ? `[${inside}]` : inside ? `{ ${inside} }` : "{}";
}

/** Prints a value with each part on a line of its own, except that a list of scalars fills its lines. */
function printBlock(value: Container, indent: string): string {
  const inner = `${indent}  `;
  const room = LINE_WIDTH - inner.length - ",".length;
  const isList = Array.isArray(value);
  const isPacked = isList && !value.some(isContainer);
  const lines: string[] = [];
  for (const key in value) {
    const item = value[key];
    if (item === undefined) continue;
    const label = isList ? "" : `${JSON.stringify(key)}: `;
    const text = isContainer(item)
      ? (printInline(item, room - label.length) ?? printBlock(item, inner))
      : JSON.stringify(item);
    const extended = isPacked && lines.length > 0 ? `${lines.at(-1)}, ${text}` : undefined;
    if (extended && extended.length <= room) lines[lines.length - 1] = extended;
    else lines.push(label + text);
  }
  return `${isList ? "[" : "{"}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${isList ? "]" : "}"}`;
}
