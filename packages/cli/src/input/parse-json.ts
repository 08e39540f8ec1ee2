import { printParseErrorCode, visit } from "jsonc-parser";
import { type Document, fault, MAX_DEPTH, type Piece, Refusal, repeatedKey, tooDeep } from "./document.js";
import { type Outline, offsetOf, positionsIn } from "./outline.js";

const MESSAGES: Readonly<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "This is not JSON. Keys and text go in straight double quotes.",
  InvalidNumberFormat: "This is not a JSON number.",
  PropertyNameExpected: "Expected a key in double quotes. JSON allows no comma after the last entry.",
  ValueExpected: "Expected a value. JSON allows no comma after the last item.",
  ColonExpected: "Expected a colon after the key.",
  CommaExpected: "Expected a comma before this.",
  CloseBraceExpected: 'Expected a closing "}".',
  CloseBracketExpected: 'Expected a closing "]".',
  EndOfFileExpected: "Expected nothing more after the end of the credential.",
  InvalidCommentToken: "JSON allows no comments.",
  UnexpectedEndOfComment: "JSON allows no comments.",
  UnexpectedEndOfString: "This text has no closing quote on its line.",
  UnexpectedEndOfNumber: "This number is incomplete.",
  InvalidUnicode: "This text has a \\u escape without four hex digits.",
  InvalidEscapeCharacter: "This text has an unknown escape. Write a backslash as \\\\.",
  InvalidCharacter: "This text has a control character. Write a tab as \\t.",
  "<unknown ParseErrorCode>": "This is not JSON.",
};

/** Parses one JSON value, or throws a `Refusal`. The slower parser that knows positions runs only when one is needed. */
export function parseJson(piece: Piece): Document[] {
  const at = positionsIn(piece);
  let outline: Outline | undefined;
  let value: unknown;
  try {
    value = JSON.parse(piece.text);
  } catch {
    // The engine's own message quotes the text around the fault.
    outlineOf(piece);
    throw new Refusal(fault("syntax", "This is not JSON.", piece));
  }
  // JSON.parse lets a repeated key replace the first, which leaves fewer keys than the text has.
  if (keysInValue(value, 1) !== keysInText(piece.text)) outline = outlineOf(piece);

  const locate: Document["locate"] = (pointer) => {
    outline ??= outlineOf(piece);
    return at(offsetOf(outline, pointer));
  };
  return [{ value, line: piece.line, column: piece.column, locate }];
}

/** Infinite for a value that is too deep. */
function keysInValue(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (depth > MAX_DEPTH) return Number.POSITIVE_INFINITY;
  const parts = Object.values(value);
  let keys = Array.isArray(value) ? 0 : parts.length;
  for (const part of parts) keys += keysInValue(part, depth + 1);
  return keys;
}

/** Counts the colons outside strings, in text that is known to be JSON. */
function keysInText(text: string): number {
  let keys = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') inString = !inString;
    else if (character === "\\") index++;
    else if (character === ":" && !inString) keys++;
  }
  return keys;
}

/** Throws a `Refusal` at the first fault. */
function outlineOf(piece: Piece): Outline {
  const at = positionsIn(piece);
  const top = new Map<string, Outline>();
  const parents: Map<string, Outline>[] = [];
  let siblings = top;
  let key: { readonly name: string; readonly offset: number } | undefined;

  const add = (offset: number, parts?: Map<string, Outline>): void => {
    siblings.set(key?.name ?? String(siblings.size), { offset: key?.offset ?? offset, parts });
    key = undefined;
  };
  const enter = (offset: number): void => {
    if (parents.push(siblings) > MAX_DEPTH) throw new Refusal(tooDeep(at(offset)));
    const parts = new Map<string, Outline>();
    add(offset, parts);
    siblings = parts;
  };
  const leave = (): void => {
    siblings = parents.pop() ?? top;
  };

  visit(
    piece.text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: (_value, offset) => add(offset),
      onObjectProperty: (name, offset) => {
        const first = siblings.get(name);
        if (first) throw new Refusal(repeatedKey(at(offset), at(first.offset)));
        key = { name, offset };
      },
      onError: (code, offset) => {
        const end = piece.text.trimEnd().length;
        const message =
          offset < end
            ? MESSAGES[printParseErrorCode(code)]
            : "The JSON ends here, with a bracket still open.";
        throw new Refusal(fault("syntax", message, at(Math.min(offset, end))));
      },
    },
    { disallowComments: true },
  );
  return top.get("0") ?? { offset: 0 };
}
