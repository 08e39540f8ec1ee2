import type { CodeBlockWriter } from "ts-morph";
import { LINE_WIDTH, wrap } from "../../../syntax.js";

/** Code that is laid out once its depth is known. */
export type Code = string | Sequence;

/** Parts that share a line if they fit, and take one each if not: arguments, items, properties, operands. */
export interface Sequence {
  readonly open: string;
  readonly parts: readonly Code[];
  /** What follows each part but the last, such as `,` or ` &&`. */
  readonly separator: string;
  readonly close: string;
  /** Whether short parts share lines once the sequence is broken. */
  readonly fill?: boolean;
  /** Whether `close` stays on the last part's line, as it must where there is no bracket. */
  readonly hanging?: boolean;
}

export type Statement =
  | { readonly kind: "code"; readonly code: Code }
  | { readonly kind: "comment"; readonly text: string }
  | { readonly kind: "block"; readonly head: Code; readonly body: readonly Statement[] }
  | { readonly kind: "gap" };

export const GAP: Statement = { kind: "gap" };

export function call(callee: string, ...parts: Code[]): Sequence {
  return { open: `${callee}(`, parts, separator: ",", close: ")" };
}

export function list(parts: readonly Code[]): Sequence {
  return {
    open: "[",
    parts,
    separator: ",",
    close: "]",
    fill: parts.every((part) => flat(part).length < 40),
  };
}

export function record(parts: readonly Code[]): Sequence {
  return { open: "{ ", parts, separator: ",", close: " }" };
}

export function around(before: string, code: Code, after = ""): Code {
  return typeof code === "string"
    ? before + code + after
    : { ...code, open: before + code.open, close: code.close + after };
}

/** Joins operands by `&&` or `||`. */
export function joined(operator: "&&" | "||", operands: readonly Code[]): Code {
  const separator = ` ${operator}`;
  const parts = operands.flatMap((operand) =>
    isJoined(operand) && operand.separator === separator ? operand.parts : grouped(operand),
  );
  return operands.length === 1 && operands[0] ? operands[0] : { open: "", parts, separator, close: "" };
}

export function ternary(test: Code, ifTrue: Code, ifFalse: Code): Sequence {
  const parts = [test, around("  ? ", ifTrue), around("  : ", ifFalse)];
  return { open: "", parts, separator: "", close: "", hanging: true };
}

/** Spells a function of one item, with the statements that its result needs. */
export function arrow(steps: readonly Code[], result: Code): Code {
  if (steps.length === 0)
    return around("(item) => ", flat(result).length < 70 ? flat(result) : grouped(result));
  const parts = [...steps, around("return ", grouped(result))].map((part) => around("", part, ";"));
  return { open: "(item) => { ", parts, separator: "", close: " }" };
}

function grouped(code: Code): Code {
  return isJoined(code) ? around("(", code, ")") : code;
}

function isJoined(code: Code): code is Sequence {
  return typeof code !== "string" && code.open === "";
}

export function statement(code: Code): Statement {
  return { kind: "code", code: around("", code, ";") };
}

export function returns(code: Code): Statement {
  return statement(around("return ", code));
}

export function guarded(condition: Code | undefined, body: readonly Statement[]): Statement[] {
  if (condition === undefined || body.length === 0) return [...body];
  return [{ kind: "block", head: around("if (", condition, ")"), body }];
}

export function flat(code: Code): string {
  if (typeof code === "string") return code;
  return code.open + code.parts.map((part) => flat(part).trimStart()).join(`${code.separator} `) + code.close;
}

export function layOut(code: Code, width: number = LINE_WIDTH): string[] {
  const line = flat(code);
  if (typeof code === "string" || line.length <= width || code.parts.length === 0) return [line];
  const { open, parts, separator, close, fill, hanging } = code;
  const [only] = parts;
  // A lone literal opens on the line of its call.
  if (parts.length === 1 && typeof only === "object" && /^[[{]/.test(only.open))
    return layOut(around(open, only, close), width);

  const lines: string[] = [];
  for (const [index, part] of parts.entries()) {
    const ended = around("", part, index < parts.length - 1 || separator === "," ? separator : "");
    const extended = `${lines.at(-1)} ${flat(ended)}`;
    if (fill && index > 0 && extended.length <= width - 2) lines[lines.length - 1] = extended;
    else lines.push(...layOut(ended, width - 2));
  }
  const closed = lines.with(-1, lines.at(-1) + close);
  if (open === "") return closed;
  if (hanging) return [open.trimEnd(), ...indent(closed)];
  return [open.trimEnd(), ...indent(lines), close.trimStart()];
}

/** Writes statements at the writer's depth. */
export function writeStatements(writer: CodeBlockWriter, statements: readonly Statement[]): void {
  const width = LINE_WIDTH - 2 * writer.getIndentationLevel();
  for (const each of statements) {
    switch (each.kind) {
      case "gap":
        writer.blankLineIfLastNot();
        break;
      case "comment":
        for (const line of wrap(each.text.replace(/[\r\u2028\u2029]/g, "\n"), width - 3))
          writer.writeLine(`// ${line.replace(/^@/, "\\@")}`);
        break;
      case "code":
        writer.writeLine(layOut(each.code, width).join("\n"));
        break;
      case "block": {
        const [only, ...others] = each.body;
        const line = only?.kind === "code" && others.length === 0 && `${flat(each.head)} ${flat(only.code)}`;
        if (line && line.length <= width) writer.writeLine(line);
        else {
          writer.newLineIfLastNot().write(layOut(each.head, width - 2).join("\n"));
          writer.block(() => writeStatements(writer, each.body));
        }
      }
    }
  }
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** Runs calls in turn, each only if the one before has passed. */
export function inTurn(steps: readonly Code[]): Statement[] {
  const last = steps.at(-1);
  return last === undefined
    ? []
    : guarded(steps.length > 1 ? joined("&&", steps.slice(0, -1)) : undefined, [statement(last)]);
}
