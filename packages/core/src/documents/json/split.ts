import { type Fault, fault, MAX_BYTES, type Splitter, tooLarge } from "../document.js";
import { describeNoBreakSpace, NO_BREAK_SPACE } from "../pasted.js";
import type { Piece, Position } from "../positions.js";

/** The value that is being read. */
interface Open extends Position {
  /** Its text from earlier chunks, or nothing once it is over the limit. */
  text: string | undefined;
  /** Where it starts in the current chunk. */
  from: number;
  depth: number;
  /** Whether its brackets are known not to match, so that only the layout can tell where the next one starts. */
  broken: boolean;
}

/**
 * Gives each top-level JSON value, and each item of a top-level array. It follows only strings and brackets, and
 * leaves faults within a value to the parser. After such a fault it picks up at the next line that opens an object.
 */
export class JsonSplitter implements Splitter {
  #found: (Piece | Fault)[] = [];
  #chunk = "";
  #index = 0;
  #line = 1;
  /** The index in the chunk at which the line starts. It is negative when that was in an earlier chunk. */
  #lineStart = 0;
  #inString = false;
  #escaped = false;
  #inArray = false;
  #open: Open | undefined;
  /** The last character outside strings that was not white space, and its line. */
  #previous = "";
  #previousLine = 0;
  /** The column at which the last value that was an object started. */
  #indent = 1;

  push(chunk: string): (Piece | Fault)[] {
    this.#chunk = chunk;
    for (let index = 0; index < chunk.length; index++) {
      const character = chunk.charAt(index);
      if (character === "\n") {
        this.#line++;
        this.#lineStart = index + 1;
        // No JSON string spans lines, so a lost quote spoils one line only.
        this.#inString = this.#escaped = false;
      } else if (this.#inString) {
        this.#inString = this.#escaped || character !== '"';
        this.#escaped = !this.#escaped && character === "\\";
      } else if (character === NO_BREAK_SPACE && this.#inArray && !this.#open) {
        this.#index = index;
        if (chunk.charAt(index - 1) !== NO_BREAK_SPACE) this.#refuse(describeNoBreakSpace("JSON"));
      } else if (character !== " " && character !== "\t") {
        this.#index = index;
        if (this.#open) this.#closeBefore(character, this.#open);
        if (!this.#open) this.#between(character);
        if (this.#open) this.#within(character, this.#open);
        this.#previous = character;
        this.#previousLine = this.#line;
      }
    }
    this.#index = chunk.length;
    if (this.#open) this.#keep(this.#open);
    this.#lineStart -= chunk.length;
    return this.#found.splice(0);
  }

  end(): (Piece | Fault)[] {
    this.#chunk = "";
    this.#index = 0;
    const open = this.#open;
    if (open) this.#close(open);
    if (this.#inArray && (!open || (open.depth === 0 && !open.broken))) {
      this.#refuse('The file ends before the closing "]" of its array. It may have been cut short.');
    }
    return this.#found;
  }

  #closeBefore(character: string, open: Open): void {
    const complete = open.depth === 0 && !open.broken;
    if (complete && (this.#inArray ? ",]{" : "{[").includes(character)) {
      this.#close(open);
      if (this.#inArray && character === "{") this.#refuse("Expected a comma before this item.");
    } else if (
      character === "{" &&
      this.#line > this.#previousLine &&
      this.#position().column <= this.#indent
    ) {
      // Inside the value, an object could follow only a key, or stand in a list.
      const fits = this.#previous === ":" || (open.depth > 1 && "[,".includes(this.#previous));
      if (open.broken || !fits) this.#close(open);
    }
  }

  #between(character: string): void {
    if (!this.#inArray && character === "[") {
      this.#inArray = true;
    } else if (this.#inArray && character === "]") {
      if (this.#previous === ",") this.#refuse("JSON allows no comma after the last item.");
      this.#inArray = false;
    } else if (this.#inArray && character === ",") {
      if ("[,".includes(this.#previous)) this.#refuse("Expected an item before this comma.");
    } else {
      const { line, column } = this.#position();
      this.#open = { line, column, text: "", from: this.#index, depth: 0, broken: false };
      if (character === "{") this.#indent = column;
    }
  }

  #within(character: string, open: Open): void {
    if (character === '"') this.#inString = true;
    else if (character === "{" || character === "[") open.depth++;
    else if (character === "}" || character === "]") open.broken ||= --open.depth < 0;
    else if (open.depth === 0 && (character === ":" || character === ",")) open.broken = true;
  }

  #keep(open: Open): void {
    if (open.text === undefined) return;
    open.text += this.#chunk.slice(open.from, this.#index);
    open.from = 0;
    if (open.text.length > MAX_BYTES) {
      open.text = undefined;
      this.#found.push(tooLarge(open));
    }
  }

  #close(open: Open): void {
    this.#keep(open);
    if (open.text !== undefined) this.#found.push({ text: open.text, line: open.line, column: open.column });
    this.#open = undefined;
  }

  #refuse(message: string): void {
    this.#found.push(fault("syntax", message, this.#position()));
  }

  #position(): Position {
    return { line: this.#line, column: this.#index - this.#lineStart + 1 };
  }
}
