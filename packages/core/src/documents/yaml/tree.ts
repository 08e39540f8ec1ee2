import {
  type Alias,
  type ErrorCode,
  isAlias,
  isScalar,
  isSeq,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { MAX_DEPTH } from "../document.js";
import type { Part } from "../positions.js";

/** A YAML value, after aliases and merge keys. An alias shares its anchor's node, so measuring one costs nothing. */
export interface YamlNode {
  readonly kind: "scalar" | "list" | "map";
  readonly offset: number;
  /** A scalar's value. */
  readonly value?: unknown;
  /** A scalar as it is written, which for `1.10` is not what its value prints as. */
  readonly source?: string;
  readonly parts?: ReadonlyMap<string, Part<YamlNode>>;
  /** Its length in characters, with every alias written out. */
  readonly size: number;
  /** How many levels of lists and maps it has. */
  readonly height: number;
}

/** What is wrong with a YAML document. It is data, since a spec's messages quote the file and a credential's must not. */
export type YamlProblem = { readonly offset: number } & (
  | { readonly kind: "syntax"; readonly code: ErrorCode; readonly message: string }
  | { readonly kind: "pasted"; readonly message: string }
  | { readonly kind: "duplicate-key"; readonly key: string; readonly firstOffset: number }
  | { readonly kind: "duplicate-merge"; readonly firstOffset: number }
  | { readonly kind: "invalid-merge"; readonly keyOffset: number }
  | { readonly kind: "unknown-alias"; readonly name: string; readonly anchors: readonly string[] }
  | { readonly kind: "circular-alias"; readonly name: string }
  | { readonly kind: "invalid-key" | "too-deep" | "too-large" }
);

export interface YamlTree {
  /** Absent when the document is empty, or when its last problem ended the reading. */
  readonly root?: YamlNode;
  readonly problems: readonly YamlProblem[];
}

export interface YamlOptions {
  /** Whether a top-level list is a batch. The limits then hold for each of its items. */
  readonly batch?: boolean;
  /** The largest `size` of a list or a map. */
  readonly maxSize?: number;
  /** How many values the document's aliases may stand for, all told. */
  readonly maxAliasedValues?: number;
}

/** Resolves a document's aliases and merge keys, and checks its keys and limits. */
export function buildTree(contents: ParsedNode | null, options: YamlOptions): YamlTree {
  const builder = new TreeBuilder(options);
  const { problems } = builder;
  if (!contents) return { problems };
  try {
    return { root: builder.build(contents, options.batch && isSeq(contents) ? -1 : 0), problems };
  } catch (error) {
    if (error instanceof Stopped) return { problems };
    throw error;
  }
}

/** Ends the building of a tree whose problem is recorded already. */
class Stopped extends Error {}

class TreeBuilder {
  readonly problems: YamlProblem[] = [];
  /** An anchor has `undefined` while its value is still being read. */
  readonly #anchors = new Map<string, { readonly node: YamlNode; readonly values: number } | undefined>();
  #values = 0;
  #aliasedValues = 0;
  #mergedKeys = 0;

  constructor(private readonly options: YamlOptions) {}

  /** Builds a node. `depth` counts the lists and maps around the node. */
  build(source: ParsedNode, depth: number): YamlNode {
    const [offset, end] = source.range;
    if (depth > MAX_DEPTH) this.#stop({ kind: "too-deep", offset });
    if (isAlias(source)) return this.#resolveAlias(source, depth);

    const valuesBefore = this.#values++;
    if (source.anchor) this.#anchors.set(source.anchor, undefined);
    const node: YamlNode = isScalar(source)
      ? {
          kind: "scalar",
          offset,
          value: source.value,
          source: source.source,
          size: end - offset + 1,
          height: 0,
        }
      : this.#buildCollection(source, depth);
    if (source.anchor) this.#anchors.set(source.anchor, { node, values: this.#values - valuesBefore });
    return node;
  }

  #resolveAlias({ source: name, range: [offset] }: Alias.Parsed, depth: number): YamlNode {
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      if (this.#anchors.has(name)) this.#stop({ kind: "circular-alias", offset, name });
      this.#stop({ kind: "unknown-alias", offset, name, anchors: [...this.#anchors.keys()] });
    }
    this.#values += anchor.values;
    this.#aliasedValues += anchor.values;
    if (depth + anchor.node.height > MAX_DEPTH) this.#stop({ kind: "too-deep", offset });
    this.#limit(this.#aliasedValues, this.options.maxAliasedValues, offset);
    return anchor.node;
  }

  #buildCollection(source: YAMLMap.Parsed | YAMLSeq.Parsed, depth: number): YamlNode {
    const [offset] = source.range;
    const kind = isSeq(source) ? "list" : "map";
    const parts = isSeq(source) ? this.#buildItems(source, depth + 1) : this.#buildMembers(source, depth + 1);
    let size = 1;
    let height = 1;
    for (const [key, { node }] of parts) {
      size += node.size + (kind === "map" ? key.length : 0);
      height = Math.max(height, node.height + 1);
    }
    if (depth + height > MAX_DEPTH) this.#stop({ kind: "too-deep", offset });
    if (depth >= 0) this.#limit(size, this.options.maxSize, offset);
    return { kind, offset, parts, size, height };
  }

  #buildItems({ items }: YAMLSeq.Parsed, depth: number): Map<string, Part<YamlNode>> {
    return new Map(
      items.map((item, index) => [String(index), { offset: item.range[0], node: this.build(item, depth) }]),
    );
  }

  #buildMembers({ items }: YAMLMap.Parsed, depth: number): Map<string, Part<YamlNode>> {
    const members = new Map<string, Part<YamlNode>>();
    const written = new Map<string, number>();
    let mergeOffset: number | undefined;
    for (const pair of items) {
      const { source: key, offset } = this.build(pair.key, depth);
      const merges = isScalar(pair.key) && pair.key.type === "PLAIN" && key === "<<";
      const firstOffset = merges ? mergeOffset : key === undefined ? undefined : written.get(key);
      if (key === undefined) this.problems.push({ kind: "invalid-key", offset: pair.key.range[0] });
      else if (firstOffset !== undefined)
        this.problems.push(
          merges
            ? { kind: "duplicate-merge", offset, firstOffset }
            : { kind: "duplicate-key", offset, key, firstOffset },
        );

      const node: YamlNode = pair.value
        ? this.build(pair.value, depth)
        : { kind: "scalar", offset, value: null, source: "", size: 1, height: 0 };
      if (merges) {
        mergeOffset ??= offset;
        this.#merge(node, members, offset);
      } else if (key !== undefined && firstOffset === undefined) {
        written.set(key, offset);
        members.set(key, { offset, node });
      }
    }
    return members;
  }

  #merge(merged: YamlNode, members: Map<string, Part<YamlNode>>, keyOffset: number): void {
    const sources =
      merged.kind === "list" ? Array.from(merged.parts?.values() ?? [], ({ node }) => node) : [merged];
    for (const { kind, offset, parts } of sources) {
      if (kind !== "map" || !parts) {
        this.problems.push({ kind: "invalid-merge", offset, keyOffset });
        continue;
      }
      for (const [key, part] of parts) if (!members.has(key)) members.set(key, part);
      // Merging copies, so its cost is counted over the whole document.
      this.#mergedKeys += parts.size;
      this.#limit(this.#mergedKeys, this.options.maxSize, keyOffset);
    }
  }

  #limit(amount: number, limit: number | undefined, offset: number): void {
    if (limit !== undefined && amount > limit) this.#stop({ kind: "too-large", offset });
  }

  #stop(problem: YamlProblem): never {
    this.problems.push(problem);
    throw new Stopped();
  }
}
