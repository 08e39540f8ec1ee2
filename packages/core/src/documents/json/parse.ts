import { printParseErrorCode, visit } from "jsonc-parser";
import { type Document, type Fault, fault, MAX_DEPTH, repeatedKey, tooDeep } from "../document.js";
import { findPastedInJson } from "../pasted.js";
import { createLocator, followPointer, type Outline, type Part, type Piece } from "../positions.js";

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

/** Parses one JSON value. The slower parser that knows positions runs only when one is needed. */
export function parseJson(piece: Piece): Document | Fault {
  let value: unknown;
  try {
    value = JSON.parse(piece.text);
  } catch {
    // The engine's own message quotes the text around the fault.
    return findJsonFault(piece) ?? fault("syntax", "This is not JSON.", piece);
  }
  // JSON.parse lets a repeated key replace the first, which leaves fewer keys than the text has.
  const found = countKeysInValue(value, 1) === countKeysInText(piece.text) ? undefined : findJsonFault(piece);
  if (found) return found;

  const at = createLocator(piece);
  let outline: Part<Outline> | undefined;
  const locate: Document["locate"] = (pointer) => {
    outline ??= buildOutline(piece);
    return at(followPointer(outline, pointer));
  };
  return { value, line: piece.line, column: piece.column, locate };
}

/** Finds the first fault in a piece of JSON. */
export function findJsonFault(piece: Piece, { allowTrailingComma = false } = {}): Fault | undefined {
  try {
    buildOutline(piece, allowTrailingComma);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.fault;
    throw error;
  }
}

/** Carries a fault out of the parser's callbacks. */
class Refusal extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

/** Counts the keys at every depth. The count is infinite for a value that is too deep. */
function countKeysInValue(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (depth > MAX_DEPTH) return Number.POSITIVE_INFINITY;
  const parts = Object.values(value);
  let keys = Array.isArray(value) ? 0 : parts.length;
  for (const part of parts) keys += countKeysInValue(part, depth + 1);
  return keys;
}

/** Counts the colons outside strings, in text that is known to be JSON. */
function countKeysInText(text: string): number {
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

/** Finds where each value stands, or throws a `Refusal` at the first fault. */
function buildOutline(piece: Piece, allowTrailingComma = false): Part<Outline> {
  const at = createLocator(piece);
  const top = new Map<string, Part<Outline>>();
  const parents: Map<string, Part<Outline>>[] = [];
  let siblings = top;
  let key: { readonly name: string; readonly offset: number } | undefined;

  const add = (offset: number, parts?: Map<string, Part<Outline>>): void => {
    siblings.set(key?.name ?? String(siblings.size), { offset: key?.offset ?? offset, node: { parts } });
    key = undefined;
  };
  const enter = (offset: number): void => {
    if (parents.push(siblings) > MAX_DEPTH) throw new Refusal(tooDeep(at(offset)));
    const parts = new Map<string, Part<Outline>>();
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
      onError: (code, offset, length) => {
        const pasted = findPastedInJson(piece.text, offset, length);
        if (pasted) throw new Refusal(fault("syntax", pasted.message, at(pasted.offset)));
        const end = piece.text.trimEnd().length;
        const message =
          offset < end
            ? MESSAGES[printParseErrorCode(code)]
            : "The JSON ends here, with a bracket still open.";
        throw new Refusal(fault("syntax", message, at(Math.min(offset, end))));
      },
    },
    { disallowComments: true, allowTrailingComma },
  );
  return top.get("0") ?? { offset: 0, node: {} };
}
