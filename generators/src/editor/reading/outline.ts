import { createLocator, MAX_DEPTH, START } from "@beltic/core/documents";
import { isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument, type Scalar } from "yaml";
import { type Entry, type MapNode, type Node, readEntries, readItems } from "../../load/nodes.js";
import { MAX_FILE_BYTES } from "../../load/parse.js";
import type { SpecFile } from "../../load/scope.js";
import type { Location } from "../../plan/index.js";
import type { EditorFile } from "./files.js";

/** What can be made of a file, whatever its faults. The loader gives up on a file that does not parse. */
export interface Outline extends SpecFile {
  readonly tokens: readonly Token[];
  /** Every map in the file. */
  readonly maps: readonly MapNode[];
}

/** A key or a scalar value. */
export interface Token {
  readonly text: string;
  readonly at: Location;
  /** As written, with any quotes. */
  readonly length: number;
  /** For a key, the way to its map. For a value, the way to the value. */
  readonly trail: readonly Step[];
  /** Set for a key: the map that has it. */
  readonly owner?: MapNode;
}

/** A move from a map to the value of `key`, or from a list to an item. */
export interface Step {
  readonly from: Node;
  readonly key?: string;
}

const outlines = new WeakMap<EditorFile, Outline>();

export function outlineFile(file: EditorFile): Outline {
  const outline = outlines.get(file) ?? outlineText(file.path, file.lines.join("\n"));
  outlines.set(file, outline);
  return outline;
}

export function outlineText(path: string, text: string): Outline {
  const position = createLocator({ ...START, text });
  const locate = (offset: number): Location => ({ file: path, ...position(offset) });
  const tokens: Token[] = [];
  const maps: MapNode[] = [];
  const anchors = new Map<string, Node>();
  const nothing: Node = { kind: "scalar", value: null, raw: "", at: locate(0) };

  function addToken({ source, range }: Scalar.Parsed, trail: readonly Step[], owner?: MapNode): Token {
    const token = { text: source, at: locate(range[0]), length: range[1] - range[0], trail, owner };
    tokens.push(token);
    return token;
  }

  function convert(source: ParsedNode | null, trail: readonly Step[]): Node {
    if (!source || trail.length > MAX_DEPTH) return nothing;
    if (isAlias(source)) return anchors.get(source.source) ?? nothing;
    const node = create(source, trail);
    if (source.anchor) anchors.set(source.anchor, node);
    return node;
  }

  function create(source: ParsedNode, trail: readonly Step[]): Node {
    if (isScalar(source)) {
      const { text: raw, at } = addToken(source, trail);
      const { value } = source;
      const isTyped = value === null || typeof value === "number" || typeof value === "boolean";
      return { kind: "scalar", value: isTyped ? value : raw, raw, at };
    }
    const at = locate(source.range[0]);
    if (isSeq<ParsedNode>(source)) {
      const items: Node[] = [];
      const from: Node = { kind: "list", items, at };
      for (const item of source.items) items.push(convert(item, [...trail, { from }]));
      return from;
    }
    const from: MapNode = { kind: "map", entries: new Map(), at };
    const merged: Entry[] = [];
    maps.push(from);
    for (const { key, value } of isMap(source) ? source.items : []) {
      if (!isScalar(key)) continue;
      if (key.source === "<<") {
        const other = convert(value, trail);
        merged.push(...[other, ...readItems(other)].flatMap(readEntries));
      } else {
        const word = addToken(key, trail, from);
        from.entries.set(word.text, {
          key: word,
          value: convert(value, [...trail, { from, key: word.text }]),
        });
      }
    }
    for (const entry of merged)
      if (!from.entries.has(entry.key.text)) from.entries.set(entry.key.text, entry);
    return from;
  }

  return { path, root: convert(parseLeniently(text), []), tokens, maps };
}

function parseLeniently(text: string): ParsedNode | null {
  if (text.length > MAX_FILE_BYTES) return null;
  try {
    // A quote that nothing closes takes the rest of the file. Given one to find, the parser stops at the indentation.
    return parseDocument(`${text}\n#"'`, { uniqueKeys: false, prettyErrors: false }).contents;
  } catch (error) {
    // The nesting was too deep for the stack. The loader reports that.
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** Finds the token that a place is in or just after. */
export function findToken({ tokens }: Outline, { line, column }: Location): Token | undefined {
  return tokens.findLast(
    ({ at, length }) => length > 0 && at.line === line && at.column <= column && column <= at.column + length,
  );
}
