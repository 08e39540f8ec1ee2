import { type Fault, MAX_BYTES, type Splitter, tooLarge } from "../document.js";
import { LineSplitter } from "../lines.js";
import type { Piece } from "../positions.js";

const DOCUMENT_START = /^---(\s|$)/;
const DOCUMENT_END = /^\.\.\.(\s|$)/;
const LIST_ITEM = /^-(\s|$)/;
const NO_CONTENT = /^(%|(---)?\s*(#|$))/;
const ANCHOR = /(^|[:[{,-])\s*&[^\s&]/;

/**
 * Gives each YAML document, and each item of a top-level list. YAML reserves the start of a line for their markers,
 * so they are found without parsing. From its first anchor on, a list stays in one piece, for the aliases' sake.
 */
export class YamlSplitter implements Splitter {
  readonly #lines = new LineSplitter();
  #start = 1;
  /** The piece so far, or nothing once it is over the limit. */
  #text: string | undefined = "";
  #content: "none" | "items" | "whole" = "none";

  *push(text: string): Generator<Piece | Fault> {
    for (const line of this.#lines.push(text)) yield* this.#add(line);
  }

  *end(): Generator<Piece | Fault> {
    for (const line of this.#lines.end()) yield* this.#add(line);
    yield* this.#cut(0);
  }

  *#add({ text, line }: Piece): Generator<Piece | Fault> {
    if (DOCUMENT_END.test(text)) return yield* this.#cut(line + 1);
    if (DOCUMENT_START.test(text) || (this.#content === "items" && LIST_ITEM.test(text)))
      yield* this.#cut(line);

    if (this.#content === "none" && !NO_CONTENT.test(text))
      this.#content = LIST_ITEM.test(text) ? "items" : "whole";
    if (this.#content === "items" && text.includes("&") && ANCHOR.test(text)) this.#content = "whole";
    if (this.#text === undefined) return;
    this.#text += `${text}\n`;
    if (this.#text.length > MAX_BYTES) {
      this.#text = undefined;
      yield tooLarge({ line: this.#start, column: 1 });
    }
  }

  *#cut(next: number): Generator<Piece> {
    if (this.#text !== undefined && this.#content !== "none")
      yield { text: this.#text, line: this.#start, column: 1 };
    this.#start = next;
    this.#text = "";
    this.#content = "none";
  }
}
