import { literal, propertyKey } from "../../../syntax.js";
import type { Module } from "./module.js";
import { around, type Code, list, record } from "./statements.js";

/** A list or an object in the data. */
export interface DataNode {
  readonly node: object;
  /** The property that holds it. */
  readonly key: string;
  /** The `name` of the nearest object around it that has one. */
  readonly owner: string;
  /** Whether the data holds it in more than one place. */
  readonly isShared: boolean;
}

export interface DataOptions {
  /** Gives the constant that a node is to be, if any. Every cycle must pass through a property that holds one. */
  chooseConstant(node: DataNode): { readonly name: string; readonly type: string } | undefined;
  spellFunction?(value: unknown): string;
}

/** Spells the properties of an object whose values form a graph, and declares the constants that they refer to. */
export function spellProperties(root: object, module: Module, options: DataOptions): Code[] {
  const shared = findShared(root);
  const constants = new Map<unknown, string>();
  const unfinished = new Set<unknown>();

  function spell(value: unknown, key: string, owner: string): Code {
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
      return literal(value);
    if (value === null) return "null";
    if (typeof value !== "object") return options.spellFunction?.(value) ?? String(value);
    const known = constants.get(value);
    if (known) return known;
    const constant = options.chooseConstant({ node: value, key, owner, isShared: shared.has(value) });
    if (!constant) return spellContent(value, owner);
    const name = module.claim(constant.name);
    constants.set(value, name);
    unfinished.add(value);
    module.declare({ kind: "constant", name, type: constant.type, value: spellContent(value, owner) });
    unfinished.delete(value);
    return name;
  }

  function spellContent(node: object, owner: string): Code {
    if (Array.isArray(node)) return list(node.map((item) => spell(item, "", owner)));
    const properties = spellEntries(
      node,
      "name" in node && typeof node.name === "string" ? node.name : owner,
    );
    return properties.length > 0 ? record(properties) : "{}";
  }

  function spellEntries(node: object, owner: string): Code[] {
    return Object.entries(node).flatMap(([key, value]) => {
      if (value === undefined) return [];
      // A constant cannot be read until its declaration has run.
      if (unfinished.has(value)) return `get ${propertyKey(key)}() { return ${constants.get(value)}; }`;
      return around(`${propertyKey(key)}: `, spell(value, key, owner));
    });
  }

  return spellEntries(root, "");
}

function findShared(root: object): Set<object> {
  const [seen, shared] = [new Set([root]), new Set<object>()];
  for (const node of seen) {
    for (const part of Object.values(node)) {
      if (typeof part === "object" && part !== null) (seen.has(part) ? shared : seen).add(part);
    }
  }
  return shared;
}
