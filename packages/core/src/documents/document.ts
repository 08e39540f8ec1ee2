import type { Piece, Position } from "./positions.js";

/** The most that one credential may take, as UTF-8. A batch of credentials has no limit. */
export const MAX_BYTES: number = 1024 * 1024;
export const MAX_DEPTH = 64;

/** Why a part of a file gives no value. It never quotes the file. */
export interface Fault extends Position {
  readonly code: "syntax" | "duplicate-key" | "encoding" | "too-large" | "too-deep" | "empty";
  readonly message: string;
  /** Set when the file holds a token, so that a caller can say what reads one. */
  readonly isToken?: true;
}

/** One value of a file: all of it, a line, a YAML document, or an item of a top-level list. */
export interface Document extends Position {
  readonly value: unknown;
  /** Finds where a JSON Pointer leads. For something missing, that is its nearest parent. */
  locate(pointer: string): Position;
}

/** Cuts a file into pieces as its text arrives, holding no more than one at a time. */
export interface Splitter {
  push(text: string): Iterable<Piece | Fault>;
  end(): Iterable<Piece | Fault>;
}

export function isFault(entry: Piece | Document | Fault): entry is Fault {
  return "code" in entry;
}

export function fault(code: Fault["code"], message: string, { line, column }: Position): Fault {
  return { code, message, line, column };
}

export function tooLarge(at: Position): Fault {
  return fault("too-large", "The credential is larger than the limit of 1 MB.", at);
}

export function tooDeep(at: Position): Fault {
  return fault("too-deep", `The credential is nested deeper than the limit of ${MAX_DEPTH} levels.`, at);
}

export function repeatedKey(at: Position, first: Position): Fault {
  const message = `This key repeats the one at line ${first.line}, column ${first.column}. Remove one of them.`;
  return fault("duplicate-key", message, at);
}

/** Gives a fault's message for a file that holds something other than credentials, such as a `policy`. */
export function rewordFault({ message }: Fault, noun: string): string {
  return message.replace("credential", noun);
}
