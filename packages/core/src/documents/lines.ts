import { MAX_BYTES, type Splitter } from "./document.js";
import type { Piece } from "./positions.js";

/** Gives each line, blank ones too. One over the limit comes as soon as it is over, without its rest. */
export class LineSplitter implements Splitter {
  #line = 1;
  /** The line so far, or nothing while it is being skipped. */
  #text: string | undefined = "";

  *push(text: string): Generator<Piece> {
    for (const [index, part] of text.split("\n").entries()) {
      if (index > 0) yield* this.end();
      if (this.#text === undefined) continue;
      this.#text += part;
      if (this.#text.length > MAX_BYTES) {
        yield { text: this.#text, line: this.#line, column: 1 };
        this.#text = undefined;
      }
    }
  }

  *end(): Generator<Piece> {
    if (this.#text !== undefined) yield { text: this.#text, line: this.#line, column: 1 };
    this.#line++;
    this.#text = "";
  }
}
