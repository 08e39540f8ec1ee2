import type { Location } from "../model/terms.js";

/** A YAML value with its place, after aliases and merge keys. */
export type Node = ScalarNode | ListNode | MapNode;

export interface ScalarNode {
  readonly kind: "scalar";
  readonly value: string | number | boolean | null;
  /** The scalar as written, which for `1.10` is not what `value` prints as. */
  readonly raw: string;
  readonly at: Location;
}

export interface ListNode {
  readonly kind: "list";
  readonly items: readonly Node[];
  readonly at: Location;
}

export interface MapNode {
  readonly kind: "map";
  readonly entries: Map<string, Entry>;
  readonly at: Location;
}

export interface Entry {
  readonly key: Word;
  readonly value: Node;
}

/** A piece of text and where it stands. */
export interface Word {
  readonly text: string;
  readonly at: Location;
}

// These accessors return nothing for a node of the wrong kind. The shape check has reported that already,
// and carrying on lets one run find the faults behind it.

export function child(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === "map" ? node.entries.get(key)?.value : undefined;
}

export function readEntries(node: Node | undefined): Entry[] {
  return node?.kind === "map" ? [...node.entries.values()] : [];
}

export function readItems(node: Node | undefined): readonly Node[] {
  return node?.kind === "list" ? node.items : [];
}

export function readWord(node: Node | undefined): Word | undefined {
  return node?.kind === "scalar" && typeof node.value === "string"
    ? { text: node.value, at: node.at }
    : undefined;
}

export function readWords(node: Node | undefined): Word[] {
  return (node?.kind === "list" ? node.items : [node]).flatMap((item) => readWord(item) ?? []);
}

export function text(node: Node | undefined, key: string): string | undefined {
  return readWord(child(node, key))?.text;
}

/** Reads text for people, without the line break that ends a block scalar. */
export function prose(node: Node | undefined, key: string): string | undefined {
  return text(node, key)?.trim();
}

export function readNumber(node: Node | undefined): number | undefined {
  return node?.kind === "scalar" && typeof node.value === "number" ? node.value : undefined;
}

export function readBoolean(node: Node | undefined): boolean | undefined {
  return node?.kind === "scalar" && typeof node.value === "boolean" ? node.value : undefined;
}

export function isTrue(node: Node | undefined): boolean {
  return node?.kind === "scalar" && node.value === true;
}

export function toJson(node: Node): unknown {
  switch (node.kind) {
    case "scalar":
      return node.value;
    case "list":
      return node.items.map(toJson);
    case "map":
      return Object.fromEntries(readEntries(node).map(({ key, value }) => [key.text, toJson(value)]));
  }
}
