import { LineCounter } from "yaml";

/** A line and a column. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const START: Position = { line: 1, column: 1 };

/** A part of a file's text, and where it starts. */
export interface Piece extends Position {
  readonly text: string;
}

/** Where the parts of a value stand in a piece of text, by key or index. */
export interface Outline {
  readonly parts?: ReadonlyMap<string, Part<Outline>>;
}

/** A value in its place. A member of an object stands at its key. */
export interface Part<Node> {
  readonly offset: number;
  readonly node: Node;
}

/** Follows a JSON Pointer as far as the outline goes, and returns the offset there. */
export function followPointer(root: Part<Outline>, pointer: string): number {
  let place = root;
  for (const segment of pointer.split("/").slice(1)) {
    const part = place.node.parts?.get(segment.replaceAll("~1", "/").replaceAll("~0", "~"));
    if (!part) break;
    place = part;
  }
  return place.offset;
}

/** Makes a function that turns an offset in a piece into a position in its file. */
export function createLocator(piece: Piece): (offset: number) => Position {
  let lines: LineCounter | undefined;
  return (offset) => {
    if (!lines) {
      lines = new LineCounter();
      lines.addNewLine(1 - piece.column);
      for (const { index } of piece.text.matchAll(/\n/g)) lines.addNewLine(index + 1);
    }
    const { line, col } = lines.linePos(offset);
    return { line: piece.line + line - 1, column: col };
  };
}
