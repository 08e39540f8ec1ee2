import {
  Composer,
  type CST,
  type ErrorCode,
  isAlias,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import {
  type Document,
  fault,
  MAX_BYTES,
  MAX_DEPTH,
  type Piece,
  type Position,
  Refusal,
  repeatedKey,
  tooDeep,
} from "./document.js";
import { type Outline, offsetOf, positionsIn } from "./outline.js";

/** The library's own messages can quote the file. */
const MESSAGES: Readonly<Partial<Record<ErrorCode, string>>> = {
  BAD_DQ_ESCAPE: "This text has an unknown escape. Write a backslash as \\\\, or use single quotes.",
  BAD_INDENT: "This line's indentation does not fit, or a bracket before it is still open.",
  BAD_SCALAR_START: "Text that starts with this character needs quotes.",
  BLOCK_AS_IMPLICIT_KEY: "A key cannot start here. Check the indentation, and quote text that holds a colon.",
  MISSING_CHAR: "A quote, bracket, colon, comma or space is missing here.",
  MULTILINE_IMPLICIT_KEY: "Expected a colon after the key.",
  TAB_AS_INDENT: "YAML is indented with spaces, not tabs.",
};

/** With the core schema and no further tags, every value is one that JSON has. `Reader` checks the keys. */
const OPTIONS = { schema: "core", resolveKnownTags: false, uniqueKeys: false } as const;

/** Parses one YAML document into its value, or the items of its list. Throws a `Refusal` at the first fault. */
export function parseYaml(piece: Piece): Document[] {
  const at = positionsIn(piece);
  const reader = new Reader(at);
  return [...new Composer(OPTIONS).compose(tokensOf(piece.text, at))].flatMap(
    ({ contents, errors: [error] }) => {
      if (error)
        throw new Refusal(fault("syntax", MESSAGES[error.code] ?? "This is not YAML.", at(error.pos[0])));
      return (isSeq(contents) ? contents.items : [contents]).map((node): Document => {
        const read = reader.read(node);
        return { value: read.value, ...at(read.offset), locate: (pointer) => at(offsetOf(read, pointer)) };
      });
    },
  );
}

/** Stops at runaway nesting before the composer, which recurses, can meet it. */
function* tokensOf(text: string, at: (offset: number) => Position): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document, a list of credentials, and the current scalar.
    if (parser.stack.length > MAX_DEPTH + 3) throw new Refusal(tooDeep(at(parser.offset)));
  }
  yield* parser.end();
}

/** A value with its outline, and the size and depth that it has with every alias written out. */
interface Read extends Outline {
  readonly value: unknown;
  readonly parts?: Map<string, Read>;
  readonly size: number;
  readonly depth: number;
}

/** Turns nodes into values. An alias shares its anchor's value, so measuring one costs nothing. */
class Reader {
  readonly #anchors = new Map<string, Read>();
  #copied = 0;

  constructor(private readonly at: (offset: number) => Position) {}

  read(node: ParsedNode | null): Read {
    if (!node) return { value: null, offset: 0, size: 1, depth: 0 };
    const [offset, end] = node.range;
    if (isAlias(node)) {
      const anchored = this.#anchors.get(node.source);
      if (!anchored)
        this.#refuse("This alias has no anchor that ends before it. Quote text that starts with *.", offset);
      return { ...anchored, offset };
    }
    const read = isScalar(node)
      ? { value: node.value, offset, size: end - offset + 1, depth: 0 }
      : this.#collection(node);
    if (node.anchor) this.#anchors.set(node.anchor, read);
    return read;
  }

  #collection(node: YAMLMap.Parsed | YAMLSeq.Parsed): Read {
    const [offset] = node.range;
    const parts = isSeq(node)
      ? new Map(node.items.map((item, index) => [String(index), this.read(item)]))
      : this.#members(node);
    let size = 1;
    let depth = 1;
    for (const [key, part] of parts) {
      size += part.size + (isSeq(node) ? 0 : key.length);
      depth = Math.max(depth, part.depth + 1);
    }
    this.#limit(size, offset);
    if (depth > MAX_DEPTH) throw new Refusal(tooDeep(this.at(offset)));
    // Unlike assignment, fromEntries keeps a key called __proto__ as data.
    const entries = Array.from(parts, ([key, { value }]) => [key, value] as const);
    const value = isSeq(node) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
    return { value, offset, parts, size, depth };
  }

  #members(map: YAMLMap.Parsed): Map<string, Read> {
    const own = new Map<string, Read>();
    let merged: Read | undefined;
    for (const { key, value } of map.items) {
      const [offset] = (key ?? map).range;
      if (!isScalar(key)) this.#refuse("A key must be text.", offset);
      const merges = key.type === "PLAIN" && key.source === "<<";
      const first = merges ? merged : own.get(key.source);
      if (first) throw new Refusal(repeatedKey(this.at(offset), this.at(first.offset)));
      const member = { ...this.read(value), offset };
      if (merges) merged = member;
      else own.set(key.source, member);
    }
    if (!merged) return own;

    for (const source of Array.isArray(merged.value) ? (merged.parts?.values() ?? []) : [merged]) {
      if (!source.parts || Array.isArray(source.value))
        this.#refuse("Only maps can be merged.", merged.offset);
      for (const [key, part] of source.parts) if (!own.has(key)) own.set(key, part);
      // Merging copies, so its cost is counted over the whole document.
      this.#copied += source.parts.size;
      this.#limit(this.#copied, merged.offset);
    }
    return own;
  }

  #limit(size: number, offset: number): void {
    if (size <= MAX_BYTES) return;
    const message = "With its aliases written out, this is larger than the limit of 1 MB.";
    throw new Refusal(fault("too-large", message, this.at(offset)));
  }

  #refuse(message: string, offset: number): never {
    throw new Refusal(fault("syntax", message, this.at(offset)));
  }
}
