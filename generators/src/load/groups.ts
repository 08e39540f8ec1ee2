import { readDefaults } from "./defaults.js";
import { quoted } from "./diagnostics.js";
import {
  child,
  type Entry,
  isTrue,
  type Node,
  readEntries,
  readItems,
  readWord,
  readWords,
  toJson,
  type Word,
} from "./nodes.js";
import { type Declaration, declare, lookUp, type Scope } from "./scope.js";

/** A node with `fields` and `rules`: an object's own, or a group's with its parameters filled in. */
export interface Part {
  readonly node: Node;
  readonly optional: boolean;
  readonly source?: { readonly group: Declaration; readonly use: Word };
}

/** Lists the groups that an object includes, each with its parameters filled in. */
export function listIncludedParts(node: Node, scope: Scope): Part[] {
  return readItems(child(node, "include")).flatMap((inclusion) => {
    const use = readWord(child(inclusion, "group"));
    const group = use && (lookUp(scope.groups, use) ?? readBuiltInGroups(scope).get(use.text));
    if (use && !group && !scope.incomplete)
      scope.reporter.unknown("a group", use, [
        ...new Set([...scope.groups.keys(), ...readBuiltInGroups(scope).keys()]),
      ]);
    if (!use || !group) return [];
    scope.included.add(group);
    const filled = fill(group.node, resolveArguments(inclusion, group, use, scope));
    return { node: filled, optional: isTrue(child(inclusion, "optional")), source: { group, use } };
  });
}

function readBuiltInGroups({ reporter }: Scope): Map<string, Declaration> {
  const path = "defaults/groups.yaml";
  const root = readDefaults(path, reporter);
  return declare(root ? [{ path, root }] : [], "groups", reporter);
}

const PROSE = ["label", "description", "category"];

/** Picks the fields of a group whose meaning does not depend on a parameter. */
export function listFixedFields({ node }: Declaration): Entry[] {
  const marks = readWords(child(node, "parameters")).map(({ text }) => `<${text}>`);
  return readEntries(child(node, "fields")).filter(({ value }) => {
    const settings = readEntries(value).filter(({ key }) => !PROSE.includes(key.text));
    const written = JSON.stringify(settings.map((setting) => toJson(setting.value)));
    return !marks.some((mark) => written.includes(mark));
  });
}

function resolveArguments(
  inclusion: Node,
  group: Declaration,
  use: Word,
  { reporter }: Scope,
): Map<string, string> {
  const parameters = readWords(child(group.node, "parameters")).map(({ text }) => text);
  const given = new Map<string, string>();
  for (const { key, value } of readEntries(child(inclusion, "with"))) {
    const name = parameters.includes(key.text)
      ? key.text
      : reporter.unknown(`a parameter of ${group.name}`, key, parameters);
    if (name !== undefined && value.kind === "scalar") given.set(name, value.raw);
  }
  for (const name of parameters.filter((parameter) => !given.has(parameter))) {
    reporter.error("missing-key", use.at, `${group.name} needs a value for ${quoted(name)} under "with".`);
  }
  return given;
}

function fill(node: Node, values: ReadonlyMap<string, string>): Node {
  const replace = (text: string): string =>
    text.replace(/<(\w+)>/g, (written, name) => values.get(name) ?? written);
  switch (node.kind) {
    case "scalar":
      return typeof node.value === "string"
        ? { ...node, value: replace(node.value), raw: replace(node.raw) }
        : node;
    case "list":
      return { ...node, items: node.items.map((item) => fill(item, values)) };
    case "map": {
      const entries = readEntries(node).map(({ key, value }) => ({
        key: { ...key, text: replace(key.text) },
        value: fill(value, values),
      }));
      return { ...node, entries: new Map(entries.map((entry) => [entry.key.text, entry])) };
    }
  }
}
