import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type YAMLMap,
  type Node as YamlNode,
} from "yaml";
import type { Location } from "../model/terms.js";
import { decodeText } from "../source/encoding.js";
import { quoted, type Reporter } from "./diagnostics.js";
import { type Entry, entriesOf, type MapNode, type Node, type ScalarNode } from "./nodes.js";
import { pastingFault } from "./pasted.js";

export const MAX_FILE_BYTES = 5_000_000;
const MAX_DEPTH = 64;
/** How many values a file's aliases may stand for, all told. */
const MAX_ALIASED_VALUES = 200_000;

/** A spec file. `path` is relative to the spec folder and uses `/`. */
export interface SourceFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Ends the reading of a file whose fault is reported already. */
class Unreadable extends Error {}

/** Reads a spec file into a tree with positions. Returns nothing when the file cannot be understood. */
export function parseFile({ path, bytes }: SourceFile, reporter: Reporter): Node | undefined {
  if (bytes.length > MAX_FILE_BYTES) {
    const message = "This file is over the 5 MB limit for a spec file. Split it into several.";
    return reporter.error("limit", { file: path, line: 1, column: 1 }, message);
  }
  const decoded = decodeText(bytes);
  reporter.addSource(path, decoded.text);
  if (!decoded.ok) {
    const before = decoded.text.slice(0, decoded.offset).split("\n");
    const at = { file: path, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
    return reporter.error(
      "encoding",
      at,
      `This is not valid ${decoded.encoding.toUpperCase()}. Save the file as UTF-8.`,
    );
  }

  const lineCounter = new LineCounter();
  const locate = (offset: number): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: path, line, column: col };
  };
  // Repeated keys and merges are handled below, where the positions survive.
  const options = {
    lineCounter,
    schema: "core",
    merge: false,
    uniqueKeys: false,
    prettyErrors: false,
  } as const;
  const document = parseDocument(decoded.text, options);
  // One slip in indentation sets off many more errors, which say nothing new.
  const [fault] = document.errors;
  if (fault?.code === "RESOURCE_EXHAUSTION") return tooDeep(locate(fault.pos[0]), reporter);
  const pasted = pastingFault(decoded.text, document);
  if (pasted) return reporter.error("syntax", locate(pasted.offset), pasted.message);
  if (fault) {
    const cause =
      fault.code === "MULTIPLE_DOCS"
        ? "A spec file holds one document; move this one to its own file"
        : fault.message;
    return reporter.error("syntax", locate(fault.pos[0]), `${cause}.`);
  }
  try {
    return document.contents ? convert(document.contents, locate, reporter) : emptyMap(locate(0));
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

function tooDeep(at: Location, reporter: Reporter): undefined {
  return reporter.error("limit", at, `This is nested deeper than the limit of ${MAX_DEPTH} levels.`);
}

function emptyMap(at: Location): MapNode {
  return { kind: "map", entries: new Map(), at };
}

interface Anchored {
  readonly node: Node;
  readonly values: number;
  readonly height: number;
}

function convert(root: YamlNode, locate: (offset: number) => Location, reporter: Reporter): Node {
  /** `undefined` while the anchored value is still being read. */
  const anchors = new Map<string, Anchored | undefined>();
  let values = 0;
  let aliased = 0;
  let deepest = 0;
  const stop = (_reported: unknown): never => {
    throw new Unreadable();
  };

  function visit(source: unknown, depth: number, fallback: Location): Node {
    if (!(isScalar(source) || isMap(source) || isSeq(source) || isAlias(source))) {
      return { kind: "scalar", value: null, raw: "", at: fallback };
    }
    const at = locate(source.range?.[0] ?? 0);
    if (depth > MAX_DEPTH) stop(tooDeep(at, reporter));
    if (isAlias(source)) return follow(source.source, depth, at);

    const [valuesBefore, deepestBefore] = [values++, deepest];
    deepest = depth;
    if (source.anchor) anchors.set(source.anchor, undefined);
    let node: Node;
    if (isMap(source)) node = visitMap(source, depth, at);
    else if (isSeq(source))
      node = { kind: "list", items: source.items.map((item) => visit(item, depth + 1, at)), at };
    else node = scalar(source.value, source.source ?? "", at);
    if (source.anchor)
      anchors.set(source.anchor, { node, values: values - valuesBefore, height: deepest - depth });
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  function follow(name: string, depth: number, at: Location): Node {
    const target = anchors.get(name);
    if (!target) {
      return anchors.has(name)
        ? stop(reporter.error("cycle", at, `The anchor ${quoted(name)} contains itself.`))
        : stop(reporter.unknown("an anchor above this point", { text: name, at }, [...anchors.keys()]));
    }
    values += target.values;
    aliased += target.values;
    deepest = Math.max(deepest, depth + target.height);
    if (deepest > MAX_DEPTH) stop(tooDeep(at, reporter));
    if (aliased > MAX_ALIASED_VALUES) {
      const message = `This file's aliases expand past the limit of ${MAX_ALIASED_VALUES} values. Use shared types instead.`;
      stop(reporter.error("limit", at, message));
    }
    return target.node;
  }

  function visitMap(source: YamlMap, depth: number, at: Location): MapNode {
    const entries = new Map<string, Entry>();
    const written = new Map<string, Location>();
    for (const pair of source.items) {
      const key = visit(pair.key, depth + 1, at);
      const value = visit(pair.value, depth + 1, key.at);
      if (key.kind !== "scalar") {
        reporter.error("syntax", key.at, "A key must be text. If this is meant as text, quote it.");
      } else if (isScalar(pair.key) && pair.key.type === "PLAIN" && key.raw === "<<") {
        merge(value, entries);
      } else if (written.has(key.raw)) {
        const message = `The key ${quoted(key.raw)} is repeated; it first stands on line ${written.get(key.raw)?.line}.`;
        reporter.error("duplicate", key.at, message);
      } else {
        written.set(key.raw, key.at);
        entries.set(key.raw, { key: { text: key.raw, at: key.at }, value });
      }
    }
    return { kind: "map", entries, at };
  }

  function merge(value: Node, entries: Map<string, Entry>): void {
    for (const part of value.kind === "list" ? value.items : [value]) {
      if (part.kind !== "map") reporter.error("invalid-value", part.at, "<< can only merge maps.");
      for (const entry of entriesOf(part))
        if (!entries.has(entry.key.text)) entries.set(entry.key.text, entry);
    }
  }

  return visit(root, 0, locate(0));
}

type YamlMap = YAMLMap<unknown, unknown>;

function scalar(value: unknown, raw: string, at: Location): ScalarNode {
  const plain = value === null || typeof value === "string" || typeof value === "boolean";
  return {
    kind: "scalar",
    value: plain || (typeof value === "number" && Number.isFinite(value)) ? value : raw,
    raw,
    at,
  };
}
