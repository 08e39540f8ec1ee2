import { LineCounter } from "yaml";
import type { Piece, Position } from "./document.js";

/** Where a value and its parts stand in a piece of text. A member of an object stands at its key. */
export interface Outline {
  readonly offset: number;
  readonly parts?: Map<string, Outline>;
}

/** The offset that a JSON Pointer leads to, as far as the outline goes. */
export function offsetOf(outline: Outline, pointer: string): number {
  let place = outline;
  for (const segment of pointer.split("/").slice(1)) {
    const part = place.parts?.get(segment.replaceAll("~1", "/").replaceAll("~0", "~"));
    if (!part) break;
    place = part;
  }
  return place.offset;
}

/** Turns offsets in a piece into positions in its file. */
export function positionsIn(piece: Piece): (offset: number) => Position {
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
