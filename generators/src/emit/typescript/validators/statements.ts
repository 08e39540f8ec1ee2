import { LINE_WIDTH, wrap } from "../../syntax.js";

/** Code that is laid out once its depth is known. It is valid both as TypeScript and as JavaScript. */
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

/** Operands joined by `&&` or `||`. */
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

export function grouped(code: Code): Code {
  return isJoined(code) ? around("(", code, ")") : code;
}

function isJoined(code: Code): code is Sequence {
  return typeof code !== "string" && code.open === "";
}

export function statement(code: Code): Statement {
  return { kind: "code", code: around("", code, ";") };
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

export function print(statements: readonly Statement[], width: number): string[] {
  return statements.flatMap((each) => printOne(each, width));
}

function printOne(each: Statement, width: number): string[] {
  switch (each.kind) {
    case "gap":
      return [""];
    case "comment":
      return wrap(each.text.replace(/[\r\u2028\u2029]/g, "\n"), width - 3).map(
        (line) => `// ${line.replace(/^@/, "\\@")}`,
      );
    case "code":
      return layOut(each.code, width);
    case "block": {
      const body = print(each.body, width - 2);
      const line = `${flat(each.head)} ${body[0]}`;
      if (body.length === 1 && each.body[0]?.kind === "code" && line.length <= width) return [line];
      return [...layOut(around("", each.head, " {"), width), ...indent(body), "}"];
    }
  }
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** Each but the last is a condition for running the next. */
export function inTurn(steps: readonly Code[]): Statement[] {
  const last = steps.at(-1);
  return last === undefined
    ? []
    : guarded(steps.length > 1 ? joined("&&", steps.slice(0, -1)) : undefined, [statement(last)]);
}
