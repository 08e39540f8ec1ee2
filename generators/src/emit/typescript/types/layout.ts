import type { CodeBlockWriter, WriterFunction } from "ts-morph";
import { LINE_WIDTH } from "../../syntax.js";
import { collection, type Expression, isCompound, oneLine } from "./expression.js";

/** Writes `lead`, a type and a semicolon, on as many lines as the type needs. */
export function writeTyped(writer: CodeBlockWriter, lead: string, type: Expression): void {
  const line = `${lead} ${oneLine(type)};`;
  if (fits(writer, line)) {
    writer.write(line);
    return;
  }
  const opensBlock =
    typeof type !== "string" &&
    type.kind !== "union" &&
    (type.kind !== "intersection" || type.parts.some((part) => typeof part !== "string"));
  writer.write(lead);
  if (opensBlock) writeBroken(writer.space(), type);
  else deeper(writer, () => writeBroken(writer.newLine(), type));
  writer.write(";");
}

/** Writes the type of an interface's property. It starts beside its key, and ts-morph indents the later lines. */
export function writeHanging(key: string, type: Expression): WriterFunction | string {
  const text = oneLine(type);
  if (`  ${key}: ${text};`.length <= LINE_WIDTH) return text;
  return (writer) => {
    const parts = typeof type !== "string" && type.kind === "union" ? type.parts : [type];
    for (const [index, part] of parts.entries()) {
      if (index === 0) writeBroken(writer, part);
      else writeFitted(writer.newLine().write("| "), part, "    | ");
    }
  };
}

/** Writes items between two brackets, on one line if they fit and else on one each. */
export function writeItems(
  writer: CodeBlockWriter,
  open: string,
  items: readonly string[],
  close: string,
  padding = "",
): void {
  const line = [open, items.join(", "), close].join(padding);
  if (fits(writer, line)) {
    writer.writeLine(line);
    return;
  }
  writer.write(open).indent(() => {
    for (const item of items) writer.writeLine(`${item},`);
  });
  writer.writeLine(close);
}

function writeFitted(writer: CodeBlockWriter, type: Expression, beside = ""): void {
  const text = oneLine(type);
  if (fits(writer, `${beside}${text};`)) writer.write(text);
  else writeBroken(writer, type);
}

function writeBroken(writer: CodeBlockWriter, type: Expression): void {
  const bracket = (open: string, inside: () => void, close: string): void => {
    writer.write(open).indent(inside).write(close);
  };
  if (typeof type === "string") {
    writer.write(type);
    return;
  }
  switch (type.kind) {
    case "union":
      for (const [index, part] of type.parts.entries()) {
        writer.conditionalNewLine(index > 0).write("| ");
        deeper(writer, () => writeFitted(writer, part));
      }
      break;
    case "intersection": {
      const separator = type.parts.every((part) => typeof part === "string") ? " &\n" : " & ";
      for (const [index, part] of type.parts.entries()) {
        if (index === 0) writer.write(oneLine(part));
        else writeBroken(writer.write(separator), part);
      }
      break;
    }
    case "list":
      if (isCompound(type.items)) bracket("(", () => writeFitted(writer, type.items), ")");
      else writeBroken(writer, type.items);
      writer.write("[]");
      break;
    case "nonEmptyList":
      bracket(
        "[",
        () => {
          writeFitted(writer, type.items);
          writeFitted(writer.write(",").newLine().write("..."), collection("list", type.items), "...");
          writer.write(",");
        },
        "]",
      );
      break;
    case "object":
      bracket(
        "{",
        () => {
          for (const { key, type: inner } of type.properties)
            writeTyped(writer.newLineIfLastNot(), `${key}:`, inner);
        },
        "}",
      );
      break;
  }
}

function fits(writer: CodeBlockWriter, text: string): boolean {
  return writer.getIndentationLevel() * 2 + text.length <= LINE_WIDTH;
}

/** Indents what `write` writes. Unlike the writer's `indent`, it neither starts nor ends a line. */
function deeper(writer: CodeBlockWriter, write: () => void): void {
  writer.withIndentationLevel(writer.getIndentationLevel() + 1, write);
}
